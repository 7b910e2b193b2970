-- Each product's unit cost. Costa and Nakane, section III.4. The function has a cost at zero output, so prices add up
-- to C(q) - C(0); we report that fixed cost and do not spread it. Quote the actual cost, which adds up to the bank's.

select
    year,
    institution,
    product,
    quantity_brl,
    unit_cost,
    allocated_cost_brl,
    allocated_share,
    fitted_cost_brl,
    fixed_cost_brl,
    integration_error,
    {{ is_synthetic() }} as is_synthetic,
    actual_cost_brl,
    actual_unit_cost,
    price_flag,
    funding_unit_cost
from {{ ref('int_costs__prices') }}
