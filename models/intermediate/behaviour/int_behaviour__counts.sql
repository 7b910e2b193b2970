-- Ours. All that a lender's filings had shown by each month: the months that loans spent at risk, their defaults and
-- early settlements, and the outcomes of the defaults. Rates count only moves from one month to the very next. The
-- lender `all` pools what is known today, and has no month.

{% set ended_sums = {
    'ended_defaults': 1, 'ended_brl': 'default_brl', 'lost_brl': 'lost_brl', 'lost_squares': 'lost_brl * lost_brl',
    'ended_squares': 'default_brl * default_brl', 'cross_products': 'lost_brl * default_brl',
} %}

with months as (
    select
        *,
        reference_month = max(reference_month) over (partition by institution) as is_latest
    from {{ ref('int_scr3040__months') }}
),

moved as (
    select
        moves.reference_month,
        moves.institution,
        moves.modality_key,
        sum(moves.loans * cast(not moves.was_default as integer)) as performing_months,
        sum(moves.loans * cast(not moves.was_default and moves.is_default as integer)) as defaults,
        sum(if(moves.from_state = 'current' and not moves.was_default, moves.loans, 0)) as current_months,
        sum(if(
            moves.from_state = 'current' and not (moves.was_default or moves.is_renegotiation)
            and moves.exit_kind in ('prepaid', 'ported'), moves.loans, 0
        )) as prepayments
    from {{ ref('int_behaviour__moves') }} as moves
    inner join months on moves.reference_month = months.reference_month and moves.institution = months.institution
    where months.is_consecutive and moves.from_state != 'written_off' and moves.to_state != 'missing'
    group by all
),

known as (
    select
        months.is_latest,
        moved.* replace (months.reference_month as reference_month)
    from months
    inner join moved on months.institution = moved.institution and months.reference_month >= moved.reference_month
    union all by name
    select
        months.is_latest,
        cases.* replace (months.reference_month as reference_month)
    from months
    inner join {{ ref('int_behaviour__defaults') }} as cases
        on months.institution = cases.institution and months.reference_month >= cases.reference_month
            and months.reference_month < coalesce(cases.until_month, 'infinity')
),

with_all as (
    select * from known
    union all
    select * replace (null as reference_month, 'all' as institution) from known
    where is_latest
),

pooled as (
    select
        * exclude (modality_key),
        modality_key as product_key,
        outcome in ('cured', 'paid', 'written_off') as is_ended
    from with_all
)

select
    reference_month,
    institution,
    if(grouping(product_key) = 1, 'all', product_key) as modality_key,
    {% for name in ['performing_months', 'defaults', 'current_months', 'prepayments'] %}
        cast(coalesce(sum({{ name }}), 0) as bigint) as {{ name }},
    {% endfor %}
    count(*) filter (where outcome = 'cured') as cures,
    count(*) filter (where outcome = 'written_off') as write_offs,
    count(*) filter (where outcome = 'unknown') as unknown_defaults,
    count(*) filter (where outcome = 'open') as open_defaults,
    coalesce(sum(default_brl) filter (where outcome = 'open'), 0) as open_brl,
    {% for name, value in ended_sums.items() %}
        coalesce(sum({{ value }}) filter (where is_ended), 0) as {{ name }},
    {% endfor %}
    sum(default_brl) filter (where outcome = 'written_off') as written_off_brl
from pooled
group by reference_month, institution, rollup(product_key)
