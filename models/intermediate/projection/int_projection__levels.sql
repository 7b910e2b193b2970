-- Ours. Selic in each month of a path, from eleven months before its origin. Every path begins with the Selic that is
-- known, and only then holds or takes its scenario's steps. A backtest also has, with no scenario, the path that Selic
-- really took.

with origins as (
    select * from {{ ref('int_projection__origins') }}
),

steps as (
    select * from {{ ref('int_projection__steps') }}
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
)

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
