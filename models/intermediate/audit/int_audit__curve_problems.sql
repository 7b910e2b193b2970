-- Curves that disagree with another file or with our calendar, and safras whose index or funding lacks its curve.

with vertices as (
    select * from {{ ref('stg_b3__vertices') }}
),

funding as (
    select
        *,
        funding_pct_aa as funding_pct
    from {{ ref('int_icc__indexed_lines') }}
    where institution != 'all'
    union all by name
    select
        * replace (
            case when reference_month = max(reference_month) over (partition by institution) then balance_brl end
                as balance_brl
        ),
        funding_pct_am as funding_pct
    from {{ ref('int_icc__contract_rates') }}
    where rate_pct_am is not null and funding_source is not null
),

swap_months as (
    select distinct safra_month from funding
    where funding_source = 'swap'
),

coverage as (
    select
        swap_months.safra_month,
        count(*) as business_days,
        count(*) filter (where days.is_carried) as carried,
        count(days.curve_date) as served
    from swap_months
    inner join {{ ref('int_curves__calendar') }} as calendar
        on swap_months.safra_month = {{ month_of('calendar.calendar_date') }}
    left join {{ ref('swap_curve_days') }} as days on calendar.calendar_date = days.calendar_date
    where calendar.is_business_day and calendar.is_latest_calendar
    group by all
)

select
    {{ problem("'b3'", "'conflicting_curve'",
        "format('{} of {} differs from {}, which is used.', unused.curve_code, unused.curve_date, used.file_name)",
        'unused.file_name', 'min(unused.line)', month=month_of('unused.curve_date')) }}
from vertices as unused
inner join vertices as used on {{ same_values('unused', 'used', ['curve_date', 'curve_code', 'calendar_days']) }}
where used.is_current and abs(unused.rate_pct_aa - used.rate_pct_aa) > 0.00501
group by all
union all
select
    {{ problem("'b3'", "'calendar_differs'",
        "format('{} vertices of {} count other business days than the holidays seed.', count(*), curve_date)",
        'file_name', month=month_of('curve_date')) }}
from {{ ref('int_curves__spans') }}
where curve_code = 'PRE' and to_business_days != b3_business_days
group by file_name, curve_date
union all
select
    {{ problem("'b3'", "'missing_curve_days'",
        "format('Of {} business days, {} take an earlier curve and {} have none; funding is the mean of {}.', "
        ~ "business_days, carried, business_days - served, served)", month='safra_month') }}
from coverage
where served > 0 and (served < business_days or carried > 0)
union all
select
    {{ problem("case when funding_source in ('swap', 'foreign') then 'b3' else 'sgs' end", "'missing_funding'",
        "format('{} safras from this month to {:.7s} have no {} rate for their term, so no funding cost.', "
        ~ "count(distinct safra_month), max(safra_month)::varchar, funding_source)",
        institution='institution', month='min(safra_month)') }}
from funding
where funding_pct is null and funding_source is not null
group by institution, funding_source
union all
select
    {{ problem("'b3'", "'index_fallback'",
        "format('{} safras from this month to {:.7s} have no curve for {}, and take its last twelve months.', "
        ~ "count(distinct safra_month), max(safra_month)::varchar, index_name)",
        institution='institution', month='min(safra_month)',
        amount='sum(balance_brl) filter (where position_id is not null)') }}
from funding
where index_basis = 'trailing_year'
group by institution, index_name
