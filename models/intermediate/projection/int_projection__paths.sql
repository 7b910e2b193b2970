-- Selic's path from each origin, with its changes summed from there. Every path begins with the Selic that is known,
-- and only then holds or moves. The scenarios are the seed's, the Focus survey's and the user's, which replace any of
-- the same name. The backtest has the survey of each origin and, with no scenario, the path that Selic really took.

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
),

steps as (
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
),

runs as (
    select distinct
        origins.*,
        steps.scenario,
        steps.survey_date
    from origins
    inner join steps on origins.origin_month = steps.origin_month and origins.is_backtest = steps.is_backtest
    union all by name
    select * from origins
    where is_backtest
),

months as (
    select
        runs.*,
        offsets.months_ahead,
        {{ add_months('runs.origin_month', 'offsets.months_ahead') }} as reference_month
    from runs
    cross join generate_series(-11, {{ var('projection_months') }}) as offsets (months_ahead)
),

levels as (
    select
        months.*,
        case
            when months.reference_month <= months.selic_month or months.scenario is null then selic.selic_pct_aa
            else coalesce(steps.selic_pct_aa, months.last_pct_aa)
        end as level_pct_aa
    from months
    left join {{ ref('int_projection__selic') }} as selic on months.reference_month = selic.reference_month
    asof left join steps
        on months.origin_month = steps.origin_month and months.is_backtest = steps.is_backtest
            and months.scenario = steps.scenario and months.reference_month >= steps.from_month
),

changes as (
    select
        *,
        {{ selic_changes('level_pct_aa', 'path') }}
    from levels
    window path as (partition by is_backtest, scenario, origin_month order by months_ahead)
),

-- A path ends where Selic is no longer known.
known as (
    select * from changes
    where months_ahead >= 0
    qualify bool_and(months_ahead = 0 or recent_pp + distant_pp is not null)
            over (partition by is_backtest, scenario, origin_month order by months_ahead)
)

select
    is_backtest,
    scenario,
    origin_month,
    months_ahead,
    reference_month,
    selic_month,
    survey_date,
    {% for name in ['recent_pp', 'middle_pp', 'distant_pp'] %}
        sum(case when months_ahead > 0 then {{ name }} else 0 end) over path as {{ name }},
    {% endfor %}
    level_pct_aa as selic_pct_aa
from known
window path as (partition by is_backtest, scenario, origin_month order by months_ahead)
