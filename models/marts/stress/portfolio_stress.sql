-- Ours. Each portfolio's loss and capital under each stress, beside `none`, and the spread that would pay for them
-- (Britto and Cerri, equation 6). That spread also pays for the borrowers that the stress sends into default.
-- Where it loses everything, nobody is left to pay a spread. Regulatory capital is not stressed.

{% set capital = capital_on(
    'priced.capital_basis', 'greatest(0, results.economic_capital_brl)', 'priced.irb_capital_brl',
    'priced.standardised_capital_brl'
) %}

with figures as (
    select
        results.portfolio,
        results.stress,
        results.confidence,
        results.expected_loss_brl,
        results.economic_capital_brl,
        100 * {{ required_spread(
            capital, 'results.year_loss_brl + admin_cost_brl + provision_cost_brl',
            deductible('results.year_loss_brl', 'gross_admin_brl')
        ) }} / {{ earning('priced.exposure_brl', 'results.year_loss_brl') }} as required_spread_pct_aa,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            risk.flags,
            priced.flags,
            case
                when priced.exposure_brl > 0 and {{ earning('priced.exposure_brl', 'results.year_loss_brl') }} is null
                    then 'total_loss'
            end,
            case when priced.rates_from_memory is not null then 'rates_from_memory' end
        ) as flags
    from {{ ref('int_stress__losses') }} as results
    left join {{ ref('int_pricing__portfolios') }} as priced on results.portfolio = priced.portfolio
    left join {{ ref('portfolio_risk') }} as risk
        on results.portfolio = risk.portfolio and results.confidence = risk.confidence
)

{{ with_quality('figures') }}
