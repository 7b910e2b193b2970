-- The balances that weigh modalities in `official`: the 3050's at month end (Nota Técnica 45, section 4.2). A lender
-- with no 3050 brings its 3040 balance to `all`, at the other lenders' rates (4.3). A month more than two years before
-- a lender's first 3040 gets no ICC, as BCB carries weights back only that far (4.5).

with first_weights as (
    select
        institution,
        min(reference_month) as weights_month
    from {{ ref('int_scr3040__classified') }}
    group by institution
),

closed as (
    select months.*
    from {{ ref('int_scr3050__months') }} as months
    left join first_weights on months.institution = first_weights.institution
    where months.is_closed and months.reference_month >= '{{ var("icc_first_month") }}'
        and coalesce(date_diff('month', months.reference_month, first_weights.weights_month), 0)
        <= {{ var('icc_weights_carry_months') }}
)

select
    lines.reference_month,
    lines.institution,
    lines.modality_key,
    true as files_3050,
    sum(lines.balance_brl) as balance_brl,
    sum(lines.past_due_90_brl) as past_due_90_brl
from {{ ref('int_icc__line_months') }} as lines
semi join closed on lines.institution = closed.institution and lines.reference_month = closed.reference_month
group by all
union all
select
    positions.reference_month,
    positions.institution,
    positions.modality_key,
    false as files_3050,
    sum(positions.balance_brl) as balance_brl,
    sum(positions.past_due_90_brl) as past_due_90_brl
from {{ ref('int_scr3040__classified') }} as positions
anti join closed as own on positions.institution = own.institution and positions.reference_month = own.reference_month
where
    positions.rule_kind != 'outside_3050'
    and positions.reference_month in (select closed.reference_month from closed)
group by all
