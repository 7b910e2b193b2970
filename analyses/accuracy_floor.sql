-- Fitted over actual cost, and the percentage of free loans whose price covers their funding, in 2025 and 2018.

with years as (
    select
        fit.year,
        fit.fitted_cost_brl / fit.actual_cost_brl as fitted_over_actual,
        {{ weighted_mean('if(prices.actual_unit_cost >= prices.funding_unit_cost, 100, 0)', 'prices.quantity_brl') }}
            as covered_pct
    from {{ ref('cost_function_fit') }} as fit
    inner join {{ ref('aumann_shapley_prices') }} as prices on fit.year = prices.year and prices.product = 'livre'
    group by all
)

select
    max(fitted_over_actual) filter (where year = 2025) as fit_2025,
    max(fitted_over_actual) filter (where year = 2018) as fit_2018,
    cast(max(covered_pct) filter (where year = 2025) as integer) as covered_2025_pct,
    cast(max(covered_pct) filter (where year = 2018) as integer) as covered_2018_pct
from years
