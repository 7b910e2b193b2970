-- The spread on performing loans that earns the target RAROC after losses, costs and taxes, and the RAROC that a given
-- spread earns. Britto and Cerri, equations 5 and 6 and table 1. The paper divides by the balance less expected loss.
-- Ours: a 3040 achieves what its contracts earn, which int_pricing__earnings gives.

with books as (
    select
        books.*,
        earnings.contracted_brl
    from {{ ref('int_pricing__portfolios') }} as books
    left join {{ ref('int_pricing__earnings') }} as earnings on books.portfolio = earnings.portfolio
    where books.past_month is null
),

figures as (
    select
        portfolio,
        confidence,
        exposure_brl,
        expected_loss_brl,
        economic_capital_brl,
        target_raroc_pct,
        {{ required_spread(
            'capital_brl', 'expected_loss_brl + admin_cost_brl + provision_cost_brl', 'deductible_brl'
        ) }} as required_spread_brl,
        100 * required_spread_brl / earning_brl as required_spread_pct_aa,
        100 * required_spread_brl / nullif(exposure_brl, 0) as required_spread_on_balance_pct_aa,
        spread_pct_aa,
        {{ raroc('coalesce(spread_pct_aa / 100 * earning_brl, required_spread_brl)') }} as raroc_pct,
        {{ is_synthetic() }} as is_synthetic,
        funding_pct_aa,
        funding_pct_aa + required_spread_pct_aa as required_rate_pct_aa,
        pis_cofins_rate,
        income_tax_rate,
        target_basis,
        funding_basis,
        rates_from_memory,
        provision_pct,
        lender_kind,
        gross_admin_brl as admin_cost_brl,
        fees_brl,
        admin_basis,
        source,
        institution,
        scope,
        flags,
        coalesce(contracted_brl, spread_pct_aa / 100 * earning_brl) as achieved_spread_brl,
        {{ raroc('achieved_spread_brl') }} as achieved_raroc_pct,
        cbs_ibs_rate,
        binding_basis as capital_basis,
        capital_brl,
        irb_capital_brl,
        standardised_capital_brl,
        provision_floor_pct
    from books
)

{{ with_quality('figures', bounds_of='loan_pricing', from_memory=true, newer=[
    'achieved_spread_brl', 'achieved_raroc_pct', 'cbs_ibs_rate', 'capital_basis', 'capital_brl', 'irb_capital_brl',
    'standardised_capital_brl', 'provision_floor_pct'
]) }}
