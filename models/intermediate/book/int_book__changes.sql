-- Ours. What each loan changed since the lender's last filing, in two steps. First its balance moves: it left or was
-- paid down, at its old loss rate, or it is new or was drawn beyond its interest and `bridge_drawing_share`, at its new
-- one. Then the loss rate of what stays moves. That is migration if its days late, default, filed rating, stage or
-- dated row of ratings/ changed, and else a change of parameters, as is the end of ratings in 2025.
-- A borrower's own variance is its random loss times its size, and a step's part of the change in that product is its
-- change in each, times the mean of the other. A modality's aggregates are one loan.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months', 'reads_previous': true}
) }}

with sides as (
    {% for month, is_now in [('previous_month', false), ('reference_month', true)] %}
        select
            months.reference_month,
            months.previous_month,
            months.institution,
            {{ is_now }} as is_now,
            coalesce(links.next_key, loans.loan_key, loans.modality_key) as loan_key,
            loans.loan_key is null as is_pool,
            loans.part,
            if(loans.loan_key is null, loans.modality_key, loans.borrower) as borrower,
            loans.modality_key,
            loans.exposure_brl,
            (loans.exposure_brl - loans.performing_brl * (1 - loans.pd)) * loans.lgd as loss_brl,
            loans.performing_brl * loans.lgd * loans.pd as random_brl,
            loans.performing_brl * loans.lgd / loans.operations as size_brl,
            loans.fixed_pct_aa,
            concat_ws(' ', cast(loans.days_late as string), cast(loans.performing_brl > 0 as string)) as arrears,
            concat_ws(' ', loans.filed_rating, cast(loans.stage as string)) as filed_grade,
            loans.dated_grade,
            loans.stage = 2 and loans.pd_basis = 'provision' as is_ageing
        from {{ ref('int_scr3040__months') }} as months
        inner join {{ ref('int_risk__scr_loans') }} as loans
            on months.institution = loans.institution and months.{{ month }} = loans.reference_month
        left join {{ ref('int_behaviour__links') }} as links
            on months.reference_month = links.reference_month and loans.institution = links.institution
                and loans.loan_key = links.loan_key
        where months.previous_month is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

loans as (
    select
        reference_month,
        previous_month,
        institution,
        {% for side, is_side in [('old', 'not is_now'), ('new', 'is_now')] %}
            {% for name in ['exposure_brl', 'loss_brl', 'random_brl', 'size_brl'] %}
                sum(if({{ is_side }}, {{ name }}, 0)) as {{ side }}_{{ name }},
            {% endfor %}
            {% for name in ['borrower', 'modality_key', 'arrears', 'filed_grade', 'dated_grade'] %}
                max(if({{ is_side }}, {{ name }}, null)) as {{ side }}_{{ name }},
            {% endfor %}
        {% endfor %}
        coalesce(max(fixed_pct_aa), 0) as fixed_pct_aa,
        bool_or(is_pool or is_ageing) as always_migrates
    from sides
    group by reference_month, previous_month, institution, loan_key, part
),

drawn as (
    select
        *,
        new_exposure_brl > old_exposure_brl * ({{ var('bridge_drawing_share') }} + power(
            1 + greatest(0, fixed_pct_aa) / 100, {{ days_between('previous_month', 'reference_month') }} / 365
        )) as is_lent
    from loans
),

weighed as (
    select
        *,
        {% for name in ['loss_brl', 'random_brl', 'size_brl'] %}
            if(
                is_lent,
                old_{{ name }} + new_{{ name }} * (1 - old_exposure_brl / nullif(new_exposure_brl, 0)),
                old_{{ name }} * (new_exposure_brl / nullif(old_exposure_brl, 0))
            ) as moved_{{ name }},
        {% endfor %}
        sum(old_random_brl + new_random_brl) over borrower / 2 as borrower_random_brl,
        sum(old_size_brl + new_size_brl) over borrower / 2 as borrower_size_brl
    from drawn
    window borrower as (partition by reference_month, institution, coalesce(new_borrower, old_borrower))
),

steps as (
    select
        weighed.*,
        steps.is_first,
        case
            when steps.is_first and weighed.new_exposure_brl = 0 then 'exits'
            when steps.is_first and weighed.is_lent then 'new_loans'
            when steps.is_first then 'amortisation'
            when weighed.always_migrates or weighed.old_arrears != weighed.new_arrears
                or weighed.old_modality_key != weighed.new_modality_key
                or coalesce(weighed.old_dated_grade, '') != weighed.new_dated_grade
                or (
                    weighed.old_filed_grade != weighed.new_filed_grade
                    and (year(weighed.previous_month) >= 2025 or year(weighed.reference_month) < 2025)
                ) then 'migration'
            else 'parameters'
        end as cause,
        {% for name in ['loss_brl', 'random_brl', 'size_brl'] %}
            if(
                steps.is_first,
                weighed.moved_{{ name }} - weighed.old_{{ name }},
                weighed.new_{{ name }} - weighed.moved_{{ name }}
            ) as {{ name }},
        {% endfor %}
        coalesce(weighed.old_modality_key, weighed.new_modality_key) as earlier_modality_key
    from weighed
    cross join (values (true), (false)) as steps (is_first)
    where steps.is_first or least(weighed.old_exposure_brl, weighed.new_exposure_brl) > 0
)

select
    reference_month,
    institution,
    cause,
    if(is_first, earlier_modality_key, new_modality_key) as modality_key,
    earlier_modality_key,
    sum(if(is_first, new_exposure_brl - old_exposure_brl, 0)) as exposure_brl,
    sum(loss_brl) as expected_loss_brl,
    sum(random_brl) as random_loss_brl,
    sum(if(is_first, 0, moved_random_brl)) as carried_loss_brl,
    sum(random_brl * borrower_size_brl + size_brl * borrower_random_brl) as own_variance
from steps
group by all
