-- What the spread takes from each bank's second semester. Ours: the ratio of demand deposits to time and savings
-- deposits is pooled over banks, since one without time deposits has no ratio of its own.

with accounts as (
    select
        banks.year,
        banks.reference_month,
        banks.institution,
        {% for name in [
            'credit_portfolio', 'credit_income', 'provision_expense', 'demand_deposits', 'insured_deposits',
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
    where banks.scope = 'individual' and semesters.scope = 'individual' and measured.scope = 'individual'
    group by banks.year, banks.reference_month, banks.institution, semesters.months
)

select
    year,
    reference_month,
    institution,
    {{ annualise('100 * credit_income / months / nullif(income_bearing_loans, 0)') }} as credit_income_pct_aa,
    100 * provision_expense / months / nullif(credit_portfolio, 0) as default_pct_am,
    sum(demand_deposits) over (partition by year)
    / nullif(sum(insured_deposits - demand_deposits) over (partition by year), 0) as demand_to_time,
    credit_portfolio as credit_brl,
    credit_income / nullif(credit_income + {{ not_below_zero('treasury_result') }} + service_income, 0) as revenue_share
from accounts
