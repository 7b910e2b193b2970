-- The cost function of each run of adjacent years, beside table 1 of Costa and Nakane. Public data forces other
-- variables than the paper's, so table 1 is a comparison and not a target. Standard errors are clustered by bank.

with figures as (
    select
        terms.first_year,
        terms.last_year,
        terms.term,
        terms.estimate,
        terms.std_error,
        terms.t_value,
        terms.p_value,
        paper.estimate as table_1_estimate,
        terms.observations,
        terms.basis,
        {{ is_synthetic() }} as is_synthetic,
        (
            select {{ all_flags('fit.flags') }} from {{ ref('cost_function_fit') }} as fit
            where fit.year between terms.first_year and terms.last_year
        ) as flags
    from {{ ref('int_costs__coefficients') }} as terms
    left join {{ ref('costa_nakane_table_1') }} as paper on terms.term = paper.term
)

{{ with_quality('figures') }}
