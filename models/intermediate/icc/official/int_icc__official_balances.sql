-- A modality weighs by its month-end 3050 balance. A lender that filed no 3050 for the month brings its 3040 balance,
-- which counts in `all` at the other lenders' rates. Nota Técnica 45, sections 4.2 and 4.3.
-- BCB carries its first weights back two years (section 4.5). A lender's 3050s from before that only give safra rates.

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
