-- What the spread takes from each bank's second semester. Ours: the ratio of demand deposits to time and savings
-- deposits is pooled over banks, since one without time deposits has no ratio of its own. A conglomerate's revenues are
-- those of its whole year's statement, in which hedges are treasury's.

with accounts as (
    select
        banks.year,
        banks.reference_month,
        banks.institution,
        banks.scope,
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
    where banks.scope = semesters.scope and banks.scope = measured.scope
    group by banks.year, banks.reference_month, banks.institution, banks.scope, semesters.months
),

revenues as (
    select
        accounts.*,
        coalesce(statements.credit_income_brl, accounts.credit_income) as credit_revenue,
        {{ not_below_zero('coalesce(statements.treasury_income_brl, accounts.treasury_result)') }}
        + coalesce(statements.service_income_brl, accounts.service_income) as other_revenue
    from accounts
    left join {{ ref('int_decomposition__statements') }} as statements
        on {{ same_values('accounts', 'statements', ['year', 'scope', 'institution']) }}
            and accounts.scope != 'individual'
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
    credit_income / months as monthly_income_brl,
    credit_revenue / nullif(credit_revenue + other_revenue, 0) as revenue_share
from revenues
