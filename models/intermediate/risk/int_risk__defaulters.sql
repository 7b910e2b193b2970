-- Ours: a borrower is in default at a lender when any loan there is over 90 days late, is a problem asset or in
-- stage 3, or was written off in the last year.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings', 'stays_on_spark': true}
) }}

select distinct
    reference_month,
    institution,
    borrower_id
from {{ ref('stg_scr3040__operations') }}
where not is_aggregate and (past_due_90_brl > 0 or is_problem_asset or stage = 3 or is_written_off)
