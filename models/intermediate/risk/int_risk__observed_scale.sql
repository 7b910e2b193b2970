-- Ours: an observed pd pools all cohorts and lenders, and is made yearly. A modality has its own where it has
-- `history_min_defaults`, and else takes that of all. Monthly cohorts overlap and move little, so the volatility comes
-- only from cohorts a year apart, and there is none under five of them.

with counted as (
    select * from {{ ref('int_risk__cohorts') }}
    union all by name
    select * from {{ ref('int_risk__product_cohorts') }}
),

cohorts as (
    select
        rating,
        modality_key,
        sum(borrowers) as borrowers,
        sum(defaulted) as defaulted,
        case when month(reference_month) = month(max(reference_month) over ()) then sum(borrowers) end
            as yearly_borrowers
    from counted
    group by reference_month, rating, modality_key
)

select
    rating,
    modality_key as only_for,
    {{ yearly_default_rate('sum(defaulted) / sum(borrowers)') }} as pd,
    {{ default_rate_sd('defaulted', 'yearly_borrowers') }}
    * coalesce(pd / nullif(sum(defaulted) / sum(borrowers), 0), 1) as pd_sd
from cohorts
group by rating, modality_key
having modality_key is null or sum(defaulted) >= {{ var('history_min_defaults') }}
