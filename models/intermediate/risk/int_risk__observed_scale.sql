-- Ours: an observed pd pools all cohorts and lenders, and its volatility is the spread of the monthly cohorts.

with cohorts as (
    select
        rating,
        sum(borrowers) as borrowers,
        sum(defaulted) as defaulted
    from {{ ref('int_risk__cohorts') }}
    group by reference_month, rating
)

select
    rating,
    sum(defaulted) / sum(borrowers) as pd,
    stddev_samp(defaulted / borrowers) as pd_sd
from cohorts
group by rating
