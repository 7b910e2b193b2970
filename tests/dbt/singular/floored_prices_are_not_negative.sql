-- Where marginal costs were held above a floor, no price is negative and no marginal cost is under that floor. The
-- elasticities are computed in SQL from the published terms, apart from the estimator that imposed them.

{{ config(group='costs') }}

select
    slopes.year,
    slopes.institution,
    slopes.variable
from {{ ref('int_costs__elasticities') }} as slopes
inner join {{ ref('int_costs__estimation_sample') }} as banks
    on {{ same_values('slopes', 'banks', ['year', 'institution']) }}
inner join {{ ref('int_costs__prices') }} as prices
    on {{ same_values('slopes', 'prices', ['year', 'institution']) }} and slopes.variable = prices.product
semi join {{ ref('int_costs__estimates') }} as own on banks.first_year = own.first_year and own.failure is null
where banks.floor_unit_cost is not null and prices.quantity_brl > 0
    and (
        prices.unit_cost < 0 or slopes.elasticity < banks.floor_unit_cost * prices.quantity_brl / banks.cost_brl - 1e-6
    )
