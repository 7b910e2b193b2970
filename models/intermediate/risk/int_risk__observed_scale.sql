-- Ours: an observed pd pools all cohorts and lenders. Monthly cohorts overlap and move little, so its volatility comes
-- only from cohorts a year apart, and there is none under five of them.

with cohorts as (
    select
        rating,
        sum(borrowers) as borrowers,
        sum(defaulted) as defaulted,
        case when month(reference_month) = month(max(reference_month) over ()) then sum(borrowers) end
            as yearly_borrowers
    from {{ ref('int_risk__cohorts') }}
    group by reference_month, rating
)

select
    rating,
    sum(defaulted) / sum(borrowers) as pd,
    {{ default_rate_sd('defaulted', 'yearly_borrowers') }} as pd_sd
from cohorts
group by rating
