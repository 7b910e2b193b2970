-- Each product's unit cost. Costa and Nakane, section III.4. The function has a cost at zero output, so prices add up
-- to C(q) - C(0); we report that fixed cost and do not spread it. Quote the actual cost, which adds up to the bank's.
-- price_flag already marks every price that is beyond its bounds.

with figures as (
    select
        prices.year,
        prices.institution,
        prices.product,
        prices.quantity_brl,
        prices.unit_cost,
        prices.allocated_cost_brl,
        prices.allocated_share,
        prices.fitted_cost_brl,
        prices.fixed_cost_brl,
        prices.integration_error,
        {{ is_synthetic() }} as is_synthetic,
        prices.actual_cost_brl,
        prices.actual_unit_cost,
        prices.price_flag,
        prices.funding_unit_cost,
        concat_ws(', ', prices.price_flag, case when prices.is_at_floor then 'at_floor' end, fit.flags) as flags,
        prices.low_unit_cost,
        prices.high_unit_cost
    from {{ ref('int_costs__prices') }} as prices
    left join {{ ref('cost_function_fit') }} as fit on prices.year = fit.year
)

{{ with_quality('figures', newer=['low_unit_cost', 'high_unit_cost']) }}
