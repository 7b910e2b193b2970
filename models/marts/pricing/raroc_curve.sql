-- RAROC against the spread, from half to twice the required one. Britto and Cerri, figures 4 and 5.

with spreads as (
    select
        portfolios.* exclude (portfolios.spread_pct_aa, portfolios.flags),
        pricing.flags,
        steps.step,
        pricing.required_spread_brl * steps.step / 20 as spread_brl
    from {{ ref('int_pricing__portfolios') }} as portfolios
    inner join {{ ref('loan_pricing') }} as pricing on portfolios.portfolio = pricing.portfolio
    cross join generate_series(10, 40) as steps (step)
),

figures as (
    select
        portfolio,
        step / 20 as multiple,
        spread_brl,
        100 * spread_brl / earning_brl as spread_pct_aa,
        {{ raroc('spread_brl') }} as raroc_pct,
        {{ is_synthetic() }} as is_synthetic,
        rates_from_memory,
        flags
    from spreads
)

{{ with_quality('figures') }}
