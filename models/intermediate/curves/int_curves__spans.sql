-- Each vertex with the one before it. The first span starts at zero days, so it holds the first vertex's rate.

with dated as materialized (  -- or DuckDB may first pair every curve with every day of its calendar
    select
        vertices.*,
        dates.known_from,
        dates.business_days_before
    from {{ ref('stg_b3__vertices') }} as vertices
    inner join {{ ref('int_curves__dates') }} as dates
        on vertices.curve_date = dates.curve_date and vertices.curve_code = dates.curve_code
    where vertices.is_current
),

vertices as (
    select
        dated.*,
        calendar.business_days_before - dated.business_days_before as business_days,
        business_days * ln(1 + dated.rate_pct_aa / 100) as log_factor
    from dated
    inner join {{ ref('int_curves__calendar') }} as calendar
        on dated.known_from = calendar.known_from and dated.curve_date + dated.calendar_days = calendar.calendar_date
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
