-- The borrower's rate: funding, plus BNDES's fee for its size, plus the lender's spread. Britto and Cerri, section 5.
-- Only on-lending has rows here; loan_pricing has the rate of other portfolios.

with figures as (
    select
        portfolios.portfolio,
        fees.borrower_size,
        portfolios.funding_pct_aa,
        cast(fees.bndes_fee_pct_aa as double) as bndes_fee_pct_aa,
        pricing.required_spread_pct_aa,
        portfolios.funding_pct_aa + fees.bndes_fee_pct_aa + pricing.required_spread_pct_aa as final_rate_pct_aa,
        {{ is_synthetic() }} as is_synthetic,
        portfolios.rates_from_memory,
        pricing.flags
    from {{ ref('int_pricing__portfolios') }} as portfolios
    inner join {{ ref('loan_pricing') }} as pricing on portfolios.portfolio = pricing.portfolio
    cross join {{ ref('bndes_fees') }} as fees
    where portfolios.on_lending
)

{{ with_quality('figures') }}
