-- Each curve's calendar is the latest one known on its date.

with dates as (
    select distinct
        curve_date,
        curve_code
    from {{ ref('stg_b3__vertices') }}
)

select
    dates.curve_date,
    dates.curve_code,
    calendar.known_from,
    calendar.business_days_before
from dates
inner join {{ ref('int_curves__calendar') }} as calendar
    on dates.curve_date = calendar.calendar_date and dates.curve_date >= calendar.known_from
qualify calendar.known_from = max(calendar.known_from) over (partition by dates.curve_date)
