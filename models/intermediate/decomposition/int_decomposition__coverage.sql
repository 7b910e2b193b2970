-- The share of an ICC's balance that each lender with accounts stands for, used to scale their costs up to the whole.
-- In an ICC from filings, a lender with six months of accounts where others have twelve stands for half of its balance.

with lenders as (
    select
        members.*,
        costs.months as own_months,
        members.method in ('public', 'published') as is_public,
        max(costs.months) over (partition by members.year, members.method, members.institution) as account_months
    from {{ ref('int_decomposition__members') }} as members
    inner join {{ ref('int_decomposition__lender_costs') }} as costs
        on members.year = costs.year and members.lender = costs.institution and costs.scope = 'individual'
    where costs.credit_administrative_brl + costs.credit_jcp_brl is not null
)

select
    lenders.year,
    lenders.method,
    lenders.institution,
    lenders.lender,
    lenders.account_months,
    lenders.balance_months * least(1, lenders.own_months / least(lenders.months, lenders.account_months))
    / case when lenders.is_public then lenders.account_months else totals.months end
    / totals.mean_balance_brl as cosif_coverage
from lenders
inner join {{ ref('int_decomposition__amounts') }} as totals
    on {{ same_values('lenders', 'totals', ['year', 'method', 'institution']) }} and totals.segment = 'total'
