-- How well each year's function fits, and how many banks and loans it leaves out.

with fitted as (
    select distinct
        year,
        institution,
        fitted_cost_brl
    from {{ ref('int_costs__allocations') }}
),

banks as (
    select
        banks.*,
        fitted.fitted_cost_brl,
        banks.livre_brl + banks.obrig_brl + banks.cambio_brl as loans_brl,
        fitted.year is not null as is_fitted
    from {{ ref('int_costs__panel') }} as banks
    left join fitted on banks.year = fitted.year and banks.institution = fitted.institution
),

figures as (
    select
        banks.year,
        count(banks.fitted_cost_brl) as banks,
        sum(banks.cost_brl) filter (where banks.is_fitted) as actual_cost_brl,
        sum(banks.fitted_cost_brl) as fitted_cost_brl,
        sqrt(avg(case when banks.is_fitted then power(ln(banks.fitted_cost_brl / banks.cost_brl), 2) end)) as log_error,
        count(banks.removed_by) as banks_dropped,
        count(*) filter (where banks.removed_by = 'meaningless_price') as banks_with_meaningless_prices,
        sum(banks.loans_brl) filter (where banks.is_fitted) / nullif(sum(banks.loans_brl), 0) as share_of_loans,
        functions.basis,
        {{ is_synthetic() }} as is_synthetic,
        case when functions.basis = 'public_banks' then 'no_cost_function' end as flags
    from banks
    left join {{ ref('int_costs__coefficients') }} as functions
        on banks.year between functions.first_year and functions.last_year and functions.term = 'lambda'
    group by all
)

{{ with_quality('figures', bounds_of='cost_function_fit') }}
