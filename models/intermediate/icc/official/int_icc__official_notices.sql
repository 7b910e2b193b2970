-- Elements and rates in a 3050 that could not be used as they stand, and days that are missing or filed twice.

with lines as (
    select * from {{ ref('stg_scr3050__lines') }}
),

days as (
    select
        *,
        lag(reference_date) over (partition by institution order by reference_date) as previous_date
    from {{ ref('stg_scr3050__days') }}
    where is_current
),

balances as (
    select
        institution,
        reference_month,
        sum(balance_brl) as balance_brl
    from {{ ref('int_icc__line_months') }}
    group by all
),

notices as (
    select
        {{ notice("'scr3050'", "'unknown_code'", {'element': 'element'}, 'file_name', 'min(line)', 'institution',
            'reference_month', 'max(balance_brl)', wording="'element'") }}
    from lines
    where not is_known_element
    group by all
    union all
    select
        {{ notice("'scr3050'", "'impossible_rate'", {'element': 'element'}, 'file_name', 'min(line)', 'institution',
            'reference_month', 'sum(granted_brl)', wording="'element'") }}
    from lines
    where not {{ is_possible_rate('interest_pct_aa + fiscal_pct_aa + operational_pct_aa') }}
    group by all
    union all
    select
        {{ notice("'scr3050'", "'missing_week'", {'first': 'days.previous_date', 'last': 'days.reference_date'},
            'days.file_name', 'null', 'days.institution', 'balances.reference_month', 'balances.balance_brl') }}
    from days
    inner join balances
        on days.institution = balances.institution and {{ month_of('days.reference_date') }} = balances.reference_month
    where days.reference_date - days.previous_date > 7
    union all
    select
        {{ notice("'scr3050'", "if(months.is_closed, 'missing_monthly_block', 'open_month')",
            {'last': 'months.last_date'}, institution='months.institution',
            month='months.reference_month', amount='balances.balance_brl') }}
    from {{ ref('int_scr3050__months') }} as months
    left join balances
        on months.institution = balances.institution and months.reference_month = balances.reference_month
    where not months.has_monthly
    union all
    select
        {{ notice("'scr3050'", "'missing_index'", {'index': 'index_name'},
            institution='institution', month='safra_month', amount='sum(granted_brl)', wording="'safra'") }}
    from {{ ref('int_icc__indexed_lines') }}
    where added_pct_aa is null and institution != 'all'
    group by all
)

{{ each_once('notices') }}
