-- Each product's unit cost. Costa and Nakane, section III.4. One bank's fitted cost is far from its own, so its actual
-- cost is shared out by the Aumann-Shapley shares, as in section III.5.1. A product of zero quantity has no price.

select
    prices.*,
    prices.allocated_cost_brl / nullif(prices.quantity_brl, 0) as unit_cost,
    prices.allocated_cost_brl
    / nullif(sum(prices.allocated_cost_brl) over (partition by prices.year, prices.institution), 0) as allocated_share,
    allocated_share * banks.cost_brl as actual_cost_brl,
    actual_cost_brl / nullif(prices.quantity_brl, 0) as actual_unit_cost,
    case
        when least(unit_cost, actual_unit_cost) < 0 then 'negative'
        when greatest(unit_cost, actual_unit_cost) > 1 then 'absurd'
    end as price_flag
from {{ ref('int_costs__allocations') }} as prices
inner join {{ ref('int_costs__panel') }} as banks
    on prices.year = banks.year and prices.institution = banks.institution
