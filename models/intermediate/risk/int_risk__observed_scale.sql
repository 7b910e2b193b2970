-- Ours: an observed pd pools all cohorts and lenders, and is made yearly. A modality has its own where it has
-- `history_min_defaults`, and else takes that of all. Monthly cohorts overlap and move little, so the volatility comes
-- only from cohorts a year apart, and there is none under five of them. A filed month knows only the cohorts that had
-- ended by then. The rows without a month know all, and are for tapes and quotes.

with counted as (
    select * from {{ ref('int_risk__cohorts') }}
    union all by name
    select * from {{ ref('int_risk__product_cohorts') }}
),

months as (
    select reference_month as known_month from {{ ref('int_scr3040__months') }}
    union
    select null as known_month
),

cohorts as (
    select
        months.known_month,
        counted.rating,
        counted.modality_key,
        sum(counted.borrowers) as borrowers,
        sum(counted.defaulted) as defaulted,
        case
            when month(counted.reference_month) = month(max(counted.reference_month) over known)
                then sum(counted.borrowers)
        end as yearly_borrowers
    from counted
    inner join months
        on months.known_month is null
            or {{ add_months('counted.reference_month', var('default_horizon_months')) }} <= months.known_month
    group by months.known_month, counted.reference_month, counted.rating, counted.modality_key
    window known as (partition by months.known_month)
)

select
    known_month as reference_month,
    rating,
    modality_key as only_for,
    {{ yearly_default_rate('sum(defaulted) / sum(borrowers)') }} as pd,
    {{ default_rate_sd('defaulted', 'yearly_borrowers') }}
    * coalesce(pd / nullif(sum(defaulted) / sum(borrowers), 0), 1) as pd_sd
from cohorts
group by known_month, rating, modality_key
having modality_key is null or sum(defaulted) >= {{ var('history_min_defaults') }}
