-- DI x Pré on each of its dates, at every term from 1 to 750 days. Estudo Especial 40, note 5.
-- Ours: flat-forward on business days. Past the last vertex there is no rate.

with dates as (
    select
        *,
        unnest(generate_series(1, {{ var('swap_curve_days') }})) as term
    from {{ ref('int_curves__dates') }}
    where curve_code = 'PRE'
),

terms as (
    select
        dates.curve_date,
        dates.curve_code,
        cast(dates.term as integer) as calendar_days,
        calendar.business_days_before - dates.business_days_before as business_days
    from dates
    inner join {{ ref('int_curves__calendar') }} as calendar
        on dates.known_from = calendar.known_from
            and dates.curve_date + cast(dates.term as integer) = calendar.calendar_date
)

select
    terms.*,
    {{ flat_forward('spans', 'terms.business_days') }} as rate_pct_aa,
    terms.calendar_days != spans.to_days as is_interpolated,
    spans.from_days = 0 and terms.business_days < spans.to_business_days as is_extrapolated
from terms
asof left join {{ ref('int_curves__spans') }} as spans
    on terms.curve_date = spans.curve_date and terms.curve_code = spans.curve_code
        and terms.calendar_days <= spans.to_days
