-- A modality weighs by its month-end 3050 balance. A lender that filed no 3050 for the month brings its 3040 balance,
-- which counts in `all` at the other lenders' rates. Nota Técnica 45, sections 4.2 and 4.3.

with closed as (
    select * from {{ ref('int_scr3050__months') }}
    where is_closed and reference_month >= '{{ var("icc_first_month") }}'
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
