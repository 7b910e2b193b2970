-- Each index as a rate a year, from the first of its series that has the month. TLP is its real rate on top of IPCA.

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
        series.index_name,
        series.unit,
        months.reference_month,
        case series.observation when 'first' then months.first_value else months.value end as pct
    from {{ ref('index_series') }} as series
    inner join {{ ref('int_series__months') }} as months on series.sgs_code = months.sgs_code
    qualify row_number() over (partition by series.index_name, months.reference_month order by series.precedence) = 1
),

annual as (
    select
        observed.index_name,
        observed.reference_month,
        100 * (power(1 + observed.pct / 100, case observed.unit
            when 'pct_aa' then 1
            when 'pct_am' then 12
            when 'pct_ad' then {{ var('business_days_per_year') }}
            else {{ var('business_days_per_year') }} / business_days.days
        end) - 1) as index_pct_aa
    from observed
    left join business_days on observed.reference_month = business_days.reference_month
)

select
    index_name,
    reference_month,
    index_pct_aa
from annual
union all
select
    'tlp' as index_name,
    real_rate.reference_month,
    {{ compound('real_rate.index_pct_aa', 'ipca.index_pct_aa') }} as index_pct_aa
from annual as real_rate
inner join annual as ipca on real_rate.reference_month = ipca.reference_month and ipca.index_name = 'ipca'
where real_rate.index_name = 'tlp_real'
