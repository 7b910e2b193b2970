-- Each curve at a term, averaged over the business days of the month of concession that have it. Nota Técnica 45,
-- sections 3.3 and 4.6. Only the terms that some loan needs are interpolated, however long.

with lines as (
    select * from {{ ref('int_icc__line_terms') }}
),

terms as (
    select
        lines.pricing_month,
        lines.term_days,
        unnest(['PRE', curves.curve_code]) as curve_code
    from lines
    left join {{ ref('index_curves') }} as curves on lines.index_name = curves.index_name
    union
    select
        pricing_month,
        {{ var('foreign_funding_days') }} as term_days,
        'LIB' as curve_code
    from lines
    where credit_line = 'vc'
),

days as (
    select
        terms.*,
        days.curve_date
    from terms
    inner join {{ ref('int_curves__served_days') }} as days
        on terms.pricing_month = {{ month_of('days.calendar_date') }} and terms.curve_code = days.curve_code
    where days.is_business_day
)

select
    days.pricing_month,
    days.term_days,
    days.curve_code,
    avg({{ flat_forward('spans', '(calendar.business_days_before - spans.business_days_before)') }}) as rate_pct_aa
from days
asof inner join {{ ref('int_curves__spans') }} as spans
    on days.curve_date = spans.curve_date and days.curve_code = spans.curve_code and days.term_days <= spans.to_days
inner join {{ ref('int_curves__calendar') }} as calendar
    on spans.known_from = calendar.known_from and days.curve_date + days.term_days = calendar.calendar_date
group by all
