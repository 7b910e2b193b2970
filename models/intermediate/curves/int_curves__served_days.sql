-- Ours. A day without a curve takes the previous one, up to `swap_curve_carry_days` old. Past that it has no row.

with carried as (
    select
        dates.curve_code,
        dates.curve_date,
        dates.curve_date + cast(ages.age as integer) as calendar_date
    from {{ ref('int_curves__dates') }} as dates
    cross join generate_series(0, {{ var('swap_curve_carry_days') }}) as ages (age)
)

select
    carried.curve_code,
    carried.calendar_date,
    max(carried.curve_date) as curve_date,
    max(carried.curve_date) < carried.calendar_date as is_carried,
    bool_or(calendar.is_business_day) as is_business_day
from carried
left join {{ ref('int_curves__calendar') }} as calendar
    on carried.calendar_date = calendar.calendar_date and calendar.is_latest_calendar
group by carried.curve_code, carried.calendar_date
