-- The months that projections start from: those with both BCB's ICC and `public`. Each has a backtest, which knows
-- Selic to that month. The last also has the scenarios, which know every Selic that we have, as Selic is published
-- before the ICC.

with selic as (
    select * from {{ ref('int_projection__selic') }}
),

months as (
    select reference_month as origin_month
    from {{ ref('icc') }}
    where segment = 'total' and method in ('public', 'published')
    group by reference_month
    having count(icc_pct_aa) = 2
),

origins as (
    select
        origin_month,
        true as is_backtest,
        origin_month as known_until
    from months
    union all
    select
        max(origin_month) as origin_month,
        false as is_backtest,
        date '9999-12-01' as known_until
    from months
    having count(*) > 0
)

select
    origins.*,
    selic.reference_month as selic_month,
    selic.selic_pct_aa as last_pct_aa
from origins
asof inner join selic on origins.known_until >= selic.reference_month
