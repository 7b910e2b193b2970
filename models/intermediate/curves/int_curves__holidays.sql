-- Movable holidays hang on Easter Sunday, found by the anonymous Gregorian algorithm (Meeus, Jones and Butcher).

with years as (
    select
        year,
        year % 19 as golden,
        year // 100 as century,
        year % 100 as rest
    from generate_series({{ var('calendar_first_year') }}, {{ var('calendar_last_year') }}) as series (year)
),

moons as (
    select
        year,
        golden,
        (19 * golden + century - century // 4 - (century - (century + 8) // 25 + 1) // 3 + 15) % 30 as epact,
        (32 + 2 * (century % 4) + 2 * (rest // 4) - epact - rest % 4) % 7 as to_sunday
    from years
),

easters as (
    select
        year,
        make_date(year, 3, 22)
        + cast(epact + to_sunday - 7 * ((golden + 11 * epact + 22 * to_sunday) // 451) as integer) as easter
    from moons
)

select
    holidays.holiday,
    coalesce(
        easters.easter + holidays.days_from_easter, make_date(easters.year, holidays.month_number, holidays.day_number)
    ) as calendar_date,
    holidays.known_from
from easters
inner join {{ ref('holidays') }} as holidays on easters.year >= holidays.first_year
