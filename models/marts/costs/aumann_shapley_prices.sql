-- Each product's unit cost. Costa and Nakane, section III.4. The function has a cost at zero output, so prices add up
-- to C(q) - C(0); we report that fixed cost and do not spread it. A product of zero quantity has no price.

select
    year,
    institution,
    product,
    quantity_brl,
    allocated_cost_brl / nullif(quantity_brl, 0) as unit_cost,
    allocated_cost_brl,
    allocated_cost_brl / nullif(sum(allocated_cost_brl) over (partition by year, institution), 0) as allocated_share,
    fitted_cost_brl,
    fixed_cost_brl,
    integration_error,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_costs__allocations') }}
