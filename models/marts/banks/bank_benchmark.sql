-- Ours, and not the bank's ICC: what its mix of loans would cost at national rates. Default cost is each group's
-- national one, scaled by the bank's late share in the group over that of all banks. Bank `all` is their sum.

with books as (
    select
        books.*,
        rates.rate_pct_am,
        rates.funding_pct_am,
        rates.rates_from_memory,
        rates.default_cost_pp * coalesce(
            books.late_brl / books.balance_brl
            / nullif(sum(books.late_brl) over market / sum(books.balance_brl) over market, 0), 1
        ) as default_cost_pp
    from {{ ref('int_banks__books') }} as books
    left join {{ ref('int_banks__group_rates') }} as rates
        on books.reference_month = rates.reference_month and books.ifdata_group = rates.ifdata_group
    window market as (partition by books.reference_month, books.ifdata_group)
)

select
    reference_month,
    {{ lender_or_all('bank') }} as bank,
    sum(balance_brl) as balance_brl,
    {{ annualise(weighted_mean('rate_pct_am', 'balance_brl')) }} as market_icc_pct_aa,
    {{ weighted_mean('default_cost_pp', 'balance_brl') }} as default_cost_pp,
    {{ annualise(weighted_mean('funding_pct_am', 'balance_brl')) }} as market_funding_pct_aa,
    sum(late_brl) / sum(balance_brl) as late_share,
    coalesce(sum(balance_brl) filter (where rate_pct_am is not null), 0) / sum(balance_brl) as rate_coverage,
    conglomerate_basis,
    {{ is_synthetic() }} as is_synthetic,
    max(rates_from_memory) as rates_from_memory
from books
group by reference_month, conglomerate_basis, rollup(bank)
