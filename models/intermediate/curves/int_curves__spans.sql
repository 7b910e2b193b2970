-- Each vertex with the one before it. The first span starts at zero days, so it holds the first vertex's rate.

with vertices as (
    select
        vertices.*,
        dates.known_from,
        dates.business_days_before,
        calendar.business_days_before - dates.business_days_before as business_days,
        business_days * ln(1 + vertices.rate_pct_aa / 100) as log_factor
    from {{ ref('stg_b3__vertices') }} as vertices
    inner join {{ ref('int_curves__dates') }} as dates
        on vertices.curve_date = dates.curve_date and vertices.curve_code = dates.curve_code
    inner join {{ ref('int_curves__calendar') }} as calendar
        on dates.known_from = calendar.known_from
            and vertices.curve_date + vertices.calendar_days = calendar.calendar_date
    where vertices.is_current
)

select
    curve_date,
    curve_code,
    file_name,
    known_from,
    business_days_before,
    lag(calendar_days, 1, 0) over curve as from_days,
    calendar_days as to_days,
    lag(business_days, 1, 0) over curve as from_business_days,
    business_days as to_business_days,
    b3_business_days,
    lag(log_factor, 1, 0) over curve as from_log,
    log_factor as to_log,
    rate_pct_aa as to_rate_pct_aa
from vertices
window curve as (partition by curve_date, curve_code order by calendar_days)
