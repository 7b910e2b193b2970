-- Ours. The market's Selic for each month after an origin, from the last full survey known then: a day with under half
-- of the meetings of another in the last `focus_window_days` is passed over. A meeting's rate holds until the next one,
-- and the last one's for good. Until the first meeting the last known Selic holds. A month is the mean of its days.

with surveys as (
    select * from {{ ref('stg_focus__meetings') }}
),

offered as (
    select
        origins.*,
        surveys.surveyed_on as survey_date,
        count(*) as meetings
    from {{ ref('int_projection__origins') }} as origins
    inner join surveys on last_day(origins.known_until) >= surveys.surveyed_on
    group by all
),

recent as (
    select * from offered
    -- An old survey is no test of the market's forecast, but it is still the best that a scenario has.
    qualify {{ var('focus_window_days') }} >= case
            when is_backtest then last_day(origin_month)
            else max(survey_date) over (partition by origin_month, is_backtest)
        end - survey_date
),

origins as (
    select distinct on (origin_month, is_backtest) * from recent
    order by 2 * meetings > max(meetings) over (partition by origin_month, is_backtest) desc, survey_date desc
),

meetings as (
    select
        origins.origin_month,
        origins.is_backtest,
        surveys.meeting_date,
        surveys.target_pct_aa - {{ var('selic_target_gap_pp') }} as selic_pct_aa
    from origins
    inner join surveys on origins.survey_date = surveys.surveyed_on and origins.selic_month <= surveys.meeting_date
),

days as (
    select
        *,  -- noqa: RF02
        cast(unnest(generate_series(
            {{ add_months('origin_month', 1) }}, last_day({{ add_months('origin_month', var('projection_months')) }}),
            interval 1 day
        )) as date) as calendar_date
    from origins
    semi join meetings using (origin_month, is_backtest)  -- noqa: ST07
)

select
    days.origin_month,
    days.is_backtest,
    days.survey_date,
    {{ month_of('days.calendar_date') }} as from_month,
    avg(coalesce(meetings.selic_pct_aa, days.last_pct_aa)) as selic_pct_aa
from days
asof left join meetings
    on days.origin_month = meetings.origin_month and days.is_backtest = meetings.is_backtest
        and days.calendar_date > meetings.meeting_date
group by all
