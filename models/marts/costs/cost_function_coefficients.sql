-- The cost function in use, beside table 1 of Costa and Nakane. Empty when estimation failed; input_problems says why.
-- Public data forces other variables than the paper's, so table 1 is a comparison and not a target.

with paper as (
    select * from {{ ref('costa_nakane_table_1') }}
),

terms as (
    select
        *,
        'estimate' as basis
    from {{ ref('int_costs__estimates') }}
    where failure is null
    union all by name
    select
        *,
        'table_1' as basis
    from paper
    where '{{ var("cost_function_source") }}' = 'table_1'
)

select
    terms.term,
    terms.estimate,
    terms.std_error,
    terms.t_value,
    terms.p_value,
    paper.estimate as table_1_estimate,
    terms.observations,
    terms.basis,
    {{ is_synthetic() }} as is_synthetic
from terms
left join paper on terms.term = paper.term
