-- Each product's unit cost. Costa and Nakane, section III.4. One bank's fitted cost is far from its own, so its actual
-- cost is shared out by the Aumann-Shapley shares, as in section III.5.1. A product of zero quantity has no price. What
-- one product is charged wrongly falls on the others, so all are flagged when a twentieth of the bank's output is.
-- The function is steep near zero, so a product under that twentieth is flagged if it costs twice the bank's mean.

with priced as (
    select
        prices.*,
        banks.funding_unit_cost,
        prices.allocated_cost_brl / nullif(prices.quantity_brl, 0) as unit_cost,
        prices.allocated_cost_brl / nullif(sum(prices.allocated_cost_brl) over bank, 0) as allocated_share,
        allocated_share * banks.cost_brl as actual_cost_brl,
        actual_cost_brl / nullif(prices.quantity_brl, 0) as actual_unit_cost,
        case
            when least(unit_cost, actual_unit_cost) < 0 then 'negative'
            when greatest(unit_cost, actual_unit_cost) > 1 then 'absurd'
            when actual_unit_cost < banks.funding_unit_cost then 'below_funding'
        end as own_flag
    from {{ ref('int_costs__allocations') }} as prices
    inner join {{ ref('int_costs__panel') }} as banks
        on prices.year = banks.year and prices.institution = banks.institution
    window bank as (partition by prices.year, prices.institution)
)

select
    * exclude (own_flag),
    case
        when own_flag is not null or quantity_brl = 0 then own_flag
        when sum(quantity_brl) filter (where own_flag is not null) over bank > sum(quantity_brl) over bank / 20
            then 'shares_distorted'
        when quantity_brl < sum(quantity_brl) over bank / 20
            and actual_unit_cost > 2 * sum(actual_cost_brl) over bank / sum(quantity_brl) over bank
            then 'small_product'
    end as price_flag
from priced
window bank as (partition by year, institution)
