-- Each index as a rate a year, from the first of its series that has the month. The trailing year is the
-- geometric mean of the twelve months to this one. SGS gives a running month of Selic and CDI only to date, so a last
-- month that falls by most of a business day's share is left out.

with business_days as (
    select
        {{ month_of('calendar_date') }} as reference_month,
        count(*) filter (where is_business_day) as days
    from {{ ref('int_curves__calendar') }}
    where is_latest_calendar
    group by all
),

observed as (
    select
        series.*,
        months.reference_month,
        case series.observation when 'first' then months.first_value else months.value end as pct
    from {{ ref('index_series') }} as series
    inner join {{ ref('int_series__months') }} as months on series.sgs_code = months.sgs_code
    where coalesce(months.reference_month <= series.last_month, true)
),

annual as (
    select
        observed.*,
        observed.unit = 'pct_in_business_days' as is_accrued,
        business_days.days,
        100 * (power(1 + observed.pct / 100, case observed.unit
            when 'pct_aa' then 1
            when 'pct_am' then 12
            when 'pct_ad' then {{ var('business_days_per_year') }}
            else {{ var('business_days_per_year') }} / business_days.days
        end) - 1) as index_pct_aa
    from observed
    left join business_days on observed.reference_month = business_days.reference_month
),

whole as (
    select * from annual
    window months as (partition by index_name, precedence order by reference_month)
    qualify not coalesce(
            is_accrued and lead(reference_month) over months is null
            and index_pct_aa < (1 - 0.9 / days) * lag(index_pct_aa) over months, false
        )
),

chosen as (
    select * from whole
    qualify row_number() over (partition by index_name, reference_month order by precedence) = 1
)

select
    index_name,
    reference_month,
    index_pct_aa,
    is_target,
    case when count(*) over recent = 12 then 100 * (power(product(1 + index_pct_aa / 100) over recent, 1 / 12) - 1) end
        as trailing_pct_aa
from chosen
window recent as (partition by index_name order by reference_month range interval 11 month preceding)
