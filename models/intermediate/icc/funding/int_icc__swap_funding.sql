-- The DI x Pré swap at a term, averaged over the business days of the month of concession that have a curve.
-- Nota Técnica 45, section 3.3. Only the terms that some safra needs are interpolated, however long.

with terms as (
    select distinct
        safra_month,
        term_days
    from {{ ref('int_icc__funding_terms') }}
    where funding_source = 'swap'
),

days as (
    select
        terms.*,
        days.curve_date
    from terms
    inner join {{ ref('int_curves__served_days') }} as days on terms.safra_month = {{ month_of('days.calendar_date') }}
    where days.curve_code = 'PRE' and days.is_business_day
),

spans as (
    select * from {{ ref('int_curves__spans') }}
    where curve_code = 'PRE'
)

select
    days.safra_month,
    days.term_days,
    avg({{ flat_forward('spans', '(calendar.business_days_before - spans.business_days_before)') }}) as rate_pct_aa
from days
asof inner join spans on days.curve_date = spans.curve_date and days.term_days <= spans.to_days
inner join {{ ref('int_curves__calendar') }} as calendar
    on spans.known_from = calendar.known_from and days.curve_date + days.term_days = calendar.calendar_date
group by all
