-- Ours. The prepayment that a quote may take from the 3040s: each lender's latest, and that of all lenders. A modality
-- has its own only if its current loans were seen for `history_min_defaults` years in all.

with latest as (
    select * from {{ ref('int_behaviour__estimates') }}
    qualify reference_month is not distinct from max(reference_month) over (partition by institution)
)

select
    institution,
    modality_key,
    prepayment_pct_aa
from latest
where current_months >= 12 * {{ var('history_min_defaults') }} and prepayment_pct_aa is not null
