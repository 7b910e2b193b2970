-- Safras whose index or funding lacks its curve.

with funding as (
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
),

notices as (
    select
        {{ notice("'b3'", "'missing_curve_days'",
            {'days': 'business_days', 'carried': 'carried', 'missing': 'business_days - served', 'served': 'served'},
            month='safra_month') }}
    from coverage
    where served > 0 and (served < business_days or carried > 0)
    union all
    select
        {{ notice("case when funding_source in ('swap', 'foreign') then 'b3' else 'sgs' end", "'missing_funding'",
            {'safras': 'count(distinct safra_month)', 'last': "strftime(max(safra_month), '%Y-%m')", 'funding': 'funding_source'},
            institution='institution', month='min(safra_month)') }}
    from funding
    where funding_pct is null and funding_source is not null
    group by institution, funding_source
    union all
    select
        {{ notice("'b3'", "'index_fallback'",
            {'safras': 'count(distinct safra_month)', 'last': "strftime(max(safra_month), '%Y-%m')", 'index': 'index_name'},
            institution='institution', month='min(safra_month)',
            amount='sum(balance_brl) filter (where position_id is not null)') }}
    from funding
    where index_basis = 'trailing_year'
    group by institution, index_name
)

{{ each_once('notices') }}
