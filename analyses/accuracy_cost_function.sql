-- How well each year's cost function fits.

select
    year,
    banks,
    cast(100 * share_of_loans as integer) as loans_pct,
    fitted_cost_brl / actual_cost_brl as fitted_over_actual,
    log_error
from {{ ref('cost_function_fit') }}
where banks > 0
order by year
