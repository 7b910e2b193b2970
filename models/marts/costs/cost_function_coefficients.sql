-- The latest estimated cost function, or else the latest in use; cost_function_runs has them all.

with terms as (
    select * exclude (is_synthetic) from {{ ref('cost_function_runs') }}
    qualify rank() over (order by basis = 'estimate' desc, first_year desc) = 1
    union all by name
    select
        *,
        estimate as table_1_estimate,
        'table_1' as basis
    from {{ ref('costa_nakane_table_1') }}
    where '{{ var("cost_function_source") }}' = 'table_1' and not exists (select 1 from {{ ref('cost_function_runs') }})
),

figures as (
    select
        term,
        estimate,
        std_error,
        t_value,
        p_value,
        table_1_estimate,
        observations,
        basis,
        {{ is_synthetic() }} as is_synthetic,
        first_year,
        last_year,
        flags
    from terms
)

{{ with_quality('figures') }}
