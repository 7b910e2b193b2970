-- What is compounded onto an indexed loan, or funds it: the index of the month of concession. Nota Técnica 45, section
-- 4.6. Ours: the dollar is B3's six-month dollar x Pré rate, the variation that was expected, not the one that came.
-- A foreign rate that the user supplies comes before B3's Libor.

with indices as (
    select
        *,
        1 as precedence
    from {{ ref('int_series__indices') }}
    union all by name
    select
        case days.curve_code when 'DP' then 'dollar' else 'foreign_rate' end as index_name,
        {{ month_of('days.calendar_date') }} as reference_month,
        avg(terms.rate_pct_aa) as index_pct_aa,
        2 as precedence
    from {{ ref('int_curves__served_days') }} as days
    inner join {{ ref('int_curves__daily_terms') }} as terms
        on days.curve_date = terms.curve_date and days.curve_code = terms.curve_code
    where days.is_business_day and days.curve_code != 'PRE'
    group by all
)

select
    index_name,
    reference_month,
    arg_min(index_pct_aa, precedence) as index_pct_aa
from indices
group by all
