-- Whose accounts supply each ICC's costs. A lender's own ICC takes its own, `all` takes those of every lender that
-- files, and the public methods take those of every lender with accounts. `balance_months` is the lender's balance
-- summed over its months, and is its weight.

with totals as (
    select * from {{ ref('int_decomposition__amounts') }}
    where segment = 'total'
),

members as (
    select
        year,
        method,
        institution as lender,
        unnest([lender, 'all']) as institution,
        months,
        mean_balance_brl * months as balance_months
    from totals
    where institution != 'all'
    union all
    select
        year(reference_month) as year,
        'official' as method,
        institution as lender,
        'all' as institution,
        count(distinct reference_month) as months,
        sum(balance_brl) as balance_months
    from {{ ref('int_icc__official_balances') }}
    where not files_3050
    group by all
    union all
    select
        year,
        unnest(['public', 'published']) as method,
        institution as lender,
        'all' as institution,
        months,
        credit_brl * months as balance_months
    from {{ ref('int_decomposition__lender_costs') }}
    where scope = 'individual'
)

select
    year,
    method,
    institution,
    lender,
    sum(months) as months,
    sum(balance_months) as balance_months
from members
group by all
