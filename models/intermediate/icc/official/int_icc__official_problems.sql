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
)

select
    {{ problem("'scr3050'", "'unknown_code'",
        "format('Element {} is not a known modality; it counts in Outros.', element)",
        'file_name', 'min(line)', 'institution', 'reference_month', 'max(balance_brl)') }}
from lines
where not is_known_element
group by all
union all
select
    {{ problem("'scr3050'", "'impossible_rate'", "format('A rate of {} is impossible and is left out.', element)",
        'file_name', 'min(line)', 'institution', 'reference_month', 'sum(granted_brl)') }}
from lines
where not {{ is_possible_rate('interest_pct_aa + fiscal_pct_aa + operational_pct_aa') }}
group by all
union all
select
    {{ problem("'scr3050'", "'missing_week'",
        "format('No day is filed between {} and {}.', days.previous_date, days.reference_date)",
        'days.file_name', 'null', 'days.institution', 'balances.reference_month', 'balances.balance_brl') }}
from days
inner join balances
    on days.institution = balances.institution and {{ month_of('days.reference_date') }} = balances.reference_month
where days.reference_date - days.previous_date > 7
union all
select
    {{ problem("'scr3050'", "case when months.is_closed then 'missing_monthly_block' else 'open_month' end",
        "case when months.is_closed then 'No mensal block: earmarked and other monthly credit is missing.' "
        ~ "else format('Filings stop on {}, so the lender has no official ICC for the month.', months.last_date) end",
        institution='months.institution', month='months.reference_month', amount='balances.balance_brl') }}
from {{ ref('int_scr3050__months') }} as months
left join balances on months.institution = balances.institution and months.reference_month = balances.reference_month
where not months.has_monthly
union all
select
    {{ problem("'scr3050'", "'missing_index'",
        "format('Index {} is not known for the month, so its modalities have no rate for that safra.', index_name)",
        institution='institution', month='safra_month', amount='sum(granted_brl)') }}
from {{ ref('int_icc__indexed_lines') }}
where added_pct_aa is null and institution != 'all'
group by all
