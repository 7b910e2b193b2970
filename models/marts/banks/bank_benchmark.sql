-- Ours, and not the bank's ICC: what its mix of loans would cost at national rates. Default cost is each group's
-- national one, scaled by the bank's late share in the group over that of all banks. Bank `all` is their sum,
-- and is withheld in a quarter whose reports lack many lenders.

with books as (
    select
        books.*,
        (books.reference_month, books.conglomerate_basis) in (
            select (replies.reference_month, replies.scope) from {{ ref('int_accounts__short_replies') }} as replies
            where replies.family != 'accounts'
        ) as is_short,
        coalesce(others.rate_pct_am, rates.rate_pct_am) as rate_pct_am,
        rates.funding_pct_am,
        rates.rates_from_memory,
        rates.low_share,
        rates.high_share,
        nation.flags as nation_flags,
        rates.default_cost_pp * coalesce(
            books.late_brl / books.balance_brl
            / nullif(sum(books.late_brl) over market / sum(books.balance_brl) over market, 0), 1
        ) as default_cost_pp
    from {{ ref('int_banks__books') }} as books
    left join {{ ref('int_banks__group_rates') }} as rates
        on books.reference_month = rates.reference_month and books.ifdata_group = rates.ifdata_group
    left join {{ ref('int_banks__other_loans') }} as others
        on {{ same_values('books', 'others', ['reference_month', 'bank', 'ifdata_group']) }}
    left join {{ ref('icc') }} as nation
        on books.reference_month = nation.reference_month and nation.method = 'public' and nation.segment = 'total'
    window market as (partition by books.reference_month, books.ifdata_group)
),

figures as (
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
        max(rates_from_memory) as rates_from_memory,
        {{ weighted_mean('default_cost_pp * low_share', 'balance_brl') }} as low_pp,
        {{ weighted_mean('default_cost_pp * high_share', 'balance_brl') }} as high_pp,
        nullif(concat_ws(
            ', ',
            case when bool_or(high_share > low_share) then 'write_off_rule' end,
            case when bool_or(is_short) then 'incomplete_ifdata' end,
            max(nation_flags)
        ), '') as flags
    from books
    group by reference_month, conglomerate_basis, rollup(bank)
    having grouping(bank) = 0 or not bool_or(is_short)
)

{{ with_quality('figures', bounds_of='bank_benchmark', from_memory=true) }}
