-- Each product's unit cost. Costa and Nakane, section III.4. One bank's fitted cost is far from its own, so its actual
-- cost is shared out by the Aumann-Shapley shares, as in section III.5.1. A product of zero quantity has no price.
-- The flags are ours. What one product is charged beyond its bounds falls on the others, so they are flagged when that
-- is over a twentieth of the bank's cost. A sliver, which is under a twentieth of the output, never flags the others.
-- The function is steep near zero, so it is flagged itself if it costs twice the bank's mean.
-- A price is at the floor when the floor set its marginal cost.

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
        end as own_flag,
        prices.quantity_brl < sum(prices.quantity_brl) over bank / 20 as is_sliver,
        if(is_sliver, 0, prices.quantity_brl)
        * greatest(0, coalesce(banks.funding_unit_cost, 0) - actual_unit_cost, actual_unit_cost - 1) as misplaced_brl,
        banks.cost_brl
    from {{ ref('int_costs__allocations') }} as prices
    inner join {{ ref('int_costs__panel') }} as banks
        on prices.year = banks.year and prices.institution = banks.institution
    window bank as (partition by prices.year, prices.institution)
),

judged as (
    select
        * exclude (own_flag, is_sliver, misplaced_brl),
        case
            when own_flag is not null or quantity_brl = 0 then own_flag
            when sum(misplaced_brl) over bank > cost_brl / 20 then 'shares_distorted'
            when is_sliver and actual_unit_cost > 2 * sum(actual_cost_brl) over bank / sum(quantity_brl) over bank
                then 'small_product'
        end as price_flag
    from priced
    window bank as (partition by year, institution)
)

select
    judged.* exclude (judged.cost_brl),
    {% for end in ['low', 'high'] %}
        intervals.{{ end }}_share * judged.cost_brl / nullif(judged.quantity_brl, 0) as {{ end }}_unit_cost,
    {% endfor %}
    coalesce(
        judged.quantity_brl > 0
        and abs(slopes.elasticity - banks.floor_unit_cost * judged.quantity_brl / judged.cost_brl) < 1e-6, false
    ) as is_at_floor
from judged
left join {{ ref('int_costs__intervals') }} as intervals
    on {{ same_values('judged', 'intervals', ['year', 'institution', 'product']) }}
left join {{ ref('int_costs__estimation_sample') }} as banks
    on {{ same_values('judged', 'banks', ['year', 'institution']) }}
left join {{ ref('int_costs__elasticities') }} as slopes
    on {{ same_values('judged', 'slopes', ['year', 'institution']) }} and judged.product = slopes.variable
