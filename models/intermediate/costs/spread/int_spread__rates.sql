-- Each bank's loan rate, term and funding. With a 3050: its ten modalities, funded at December's swap for their mean
-- term (Costa and Nakane, section III.5). Ours, without one: the semester's credit income over December's portfolio,
-- lent a month at a time and funded at the semester's Selic.

with accounts as (
    select
        banks.year,
        banks.reference_month,
        banks.institution,
        {% for name in [
            'credit_portfolio', 'credit_income', 'provision_expense', 'demand_deposits', 'time_deposits',
            'treasury_result', 'service_income', 'income_bearing_loans'
        ] %}
            {{ concept(name) }} as {{ name }},
        {% endfor %}
        semesters.months
    from {{ ref('int_costs__banks') }} as banks
    inner join {{ ref('int_accounts__semesters') }} as semesters
        on banks.institution = semesters.institution and banks.reference_month = semesters.last_month
    inner join {{ ref('int_accounts__months') }} as measured
        on banks.institution = measured.institution and banks.reference_month = measured.reference_month
    group by banks.year, banks.reference_month, banks.institution, semesters.months
),

selic as (
    select
        year(reference_month) as year,
        case when count(*) = 6 then avg(index_pct_aa) end as semester_pct_aa,
        max(index_pct_aa) filter (where month(reference_month) = 12) as december_pct_aa
    from {{ ref('int_series__indices') }}
    where index_name = 'selic' and month(reference_month) > 6
    group by all
),

swaps as (
    select
        filed.year,
        filed.institution,
        avg({{ flat_forward('spans', '(calendar.business_days_before - spans.business_days_before)') }}) as rate_pct_aa
    from {{ ref('int_spread__filed_rates') }} as filed
    inner join {{ ref('int_curves__spans') }} as spans
        on make_date(filed.year, 12, 1) = {{ month_of('spans.curve_date') }}
            and filed.term_days between spans.from_days + 1 and spans.to_days
    inner join {{ ref('int_curves__calendar') }} as calendar
        on spans.known_from = calendar.known_from and spans.curve_date + filed.term_days = calendar.calendar_date
    where spans.curve_code = 'PRE'
    group by all
)

select
    accounts.year,
    accounts.reference_month,
    accounts.institution,
    case when filed.year is null then 'credit_income' else '3050' end as rate_basis,
    coalesce(
        filed.rate_pct_am, 100 * accounts.credit_income / accounts.months / nullif(accounts.income_bearing_loans, 0)
    ) as rate_pct_am,
    coalesce(filed.term_days * 12 / 365, {{ var('bank_spread_default_term_months') }}) as term_months,
    filed.pf_share,
    case when filed.year is null then selic.semester_pct_aa else selic.december_pct_aa end as selic_pct_aa,
    case when swaps.rate_pct_aa is null then 'selic' else 'swap' end as funding_basis,
    coalesce(swaps.rate_pct_aa, selic_pct_aa) as funding_pct_aa,
    100 * accounts.provision_expense / accounts.months / nullif(accounts.credit_portfolio, 0) as default_pct_am,
    accounts.demand_deposits / nullif(accounts.time_deposits, 0) as demand_to_time,
    accounts.credit_portfolio as credit_brl,
    accounts.credit_income
    / nullif(accounts.credit_income + {{ not_below_zero('accounts.treasury_result') }} + accounts.service_income, 0)
        as revenue_share
from accounts
left join {{ ref('int_spread__filed_rates') }} as filed
    on accounts.year = filed.year and accounts.institution = filed.institution
left join swaps on accounts.year = swaps.year and accounts.institution = swaps.institution
left join selic on accounts.year = selic.year
