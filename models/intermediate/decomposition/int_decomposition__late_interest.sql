-- Ours. The part of a year's interest that falls on loans over 90 days late: each modality's late balance times its
-- monthly rate. The ICC counts it, but lenders do not accrue it, so it sits in the margin without being earned. It
-- needs a rate and arrears for nearly all of the balance.

with months as (
    select
        months.*,
        members.segment,
        months.past_due_90_brl * months.rate_pct_am / 100 as late_interest_brl
    from {{ ref('int_decomposition__modality_months') }} as months
    inner join {{ ref('int_icc__segment_modalities') }} as members on months.modality_key = members.modality_key
)

select
    year(reference_month) as year,
    method,
    institution,
    segment,
    1200 * sum(late_interest_brl) / sum(balance_brl) as interest_on_arrears_pp
from months
group by all
having
    sum(balance_brl) filter (where late_interest_brl is not null)
    >= {{ var('funding_min_coverage') }} * sum(balance_brl)
    and count(balance_brl) = count(*)
