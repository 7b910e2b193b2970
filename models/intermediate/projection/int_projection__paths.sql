-- Selic around each origin, a month with both BCB's ICC and `public`. The last origin takes the scenarios; the user's
-- replace the seed's of the same name, and hold the origin's Selic until their first row. Every origin takes Selic's
-- real path, for the backtest. In a scenario, months before the origin that Selic lacks hold its last figure.

with selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

origins as (
    select
        icc.reference_month as origin_month,
        selic.reference_month as selic_month,
        selic.index_pct_aa as origin_pct_aa
    from {{ ref('icc') }} as icc
    asof inner join selic on icc.reference_month >= selic.reference_month
    where icc.segment = 'total' and icc.method in ('public', 'published')
    group by all
    having count(icc.icc_pct_aa) = 2
),

latest as (
    select * from origins
    qualify origin_month = max(origin_month) over ()
),

steps as (
    select
        scenario,
        month as from_month,
        selic_pct_aa
    from {{ ref('stg_assumptions__rows') }}
    where kind = 'selic'
    union all
    select
        seeded.scenario,
        {{ add_months('latest.origin_month', 'seeded.months_ahead') }} as from_month,
        greatest(0, latest.origin_pct_aa + seeded.change_pp) as selic_pct_aa
    from {{ ref('selic_scenarios') }} as seeded
    cross join latest
    anti join {{ ref('stg_assumptions__rows') }} as typed on seeded.scenario = typed.scenario
),

runs as (
    select distinct
        latest.*,
        steps.scenario
    from latest
    cross join steps
    union all by name
    select * from origins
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
        months.* exclude (months.origin_pct_aa),
        case
            when months.reference_month <= months.selic_month or months.scenario is null then selic.index_pct_aa
            else coalesce(steps.selic_pct_aa, months.origin_pct_aa)
        end as selic_pct_aa
    from months
    left join selic on months.reference_month = selic.reference_month
    asof left join steps on months.scenario = steps.scenario and months.reference_month >= steps.from_month
),

changes as (
    select
        *,
        {{ selic_changes('selic_pct_aa', 'path') }}
    from levels
    window path as (partition by scenario, origin_month order by months_ahead)
),

-- A path ends where Selic is no longer known.
known as (
    select * from changes
    where months_ahead >= 0
    qualify bool_and(months_ahead = 0 or recent_pp + distant_pp is not null)
            over (partition by scenario, origin_month order by months_ahead)
)

select
    scenario,
    origin_month,
    months_ahead,
    reference_month,
    selic_month,
    {% for name in ['recent_pp', 'middle_pp', 'distant_pp'] %}
        sum(case when months_ahead > 0 then {{ name }} else 0 end) over path as {{ name }},
    {% endfor %}
    selic_pct_aa
from known
window path as (partition by scenario, origin_month order by months_ahead)
