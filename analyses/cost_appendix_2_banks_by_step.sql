-- Costa and Nakane, appendix 2: the banks, and their share of free loans, that reach each step.

select
    year,
    criterion as before_step,
    sum(banks) over later as banks,
    100 * sum(share_of_free_loans) over later as free_loans_pct
from {{ ref('bank_spread_funnel') }}
window later as (partition by year order by step desc)
order by year asc, step asc
