-- Ours. The rates that each scenario gives Selic, each from its month on. The scenarios are the seed's, which move the
-- last known Selic, the Focus survey's, and the user's, which replace any of the same name. A backtest has only the
-- survey of its origin.

with origins as (
    select * from {{ ref('int_projection__origins') }}
),

typed as (
    select * from {{ ref('stg_assumptions__rows') }}
    where kind = 'selic'
),

offered as (
    select
        origins.origin_month,
        origins.is_backtest,
        seeded.scenario,
        {{ add_months('greatest(origins.origin_month, origins.selic_month)', 'seeded.months_ahead') }} as from_month,
        greatest(0, origins.last_pct_aa + seeded.change_pp) as selic_pct_aa
    from {{ ref('selic_scenarios') }} as seeded
    inner join origins on not origins.is_backtest
    union all by name
    select
        *,
        'focus' as scenario
    from {{ ref('int_projection__focus') }}
)

select * from offered
where is_backtest or scenario not in (select typed.scenario from typed)
union all by name
select
    origins.origin_month,
    origins.is_backtest,
    typed.scenario,
    typed.month as from_month,
    typed.selic_pct_aa
from typed
inner join origins on not origins.is_backtest
