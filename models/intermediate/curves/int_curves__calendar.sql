-- A curve counts business days on the calendar known on its date, so a new holiday makes a new calendar.
-- The business days from one date to another are the difference of their `business_days_before`.

with holidays as (
    select * from {{ ref('int_curves__holidays') }}
),

calendars as (
    select distinct known_from from holidays
),

days as (
    select cast(series.moment as date) as calendar_date
    from generate_series(
            make_date({{ var('calendar_first_year') }}, 1, 1),
            make_date({{ var('calendar_last_year') }}, 12, 31),
            interval 1 day
        ) as series (moment)
),

first_known as (
    select
        calendar_date,
        min(known_from) as known_from
    from holidays
    group by calendar_date
),

marked as (
    select
        calendars.known_from,
        days.calendar_date,
        isodow(days.calendar_date) <= 5 and coalesce(calendars.known_from < first_known.known_from, true)
            as is_business_day
    from calendars
    cross join days
    left join first_known on days.calendar_date = first_known.calendar_date
)

select
    known_from,
    calendar_date,
    is_business_day,
    known_from = max(known_from) over () as is_latest_calendar,
    cast(
        sum(cast(is_business_day as integer)) over (partition by known_from order by calendar_date)
        - cast(is_business_day as integer) as integer
    ) as business_days_before
from marked
