-- Costa and Nakane, table 1, beside the cost function in use.

select
    paper.term,
    paper.estimate as paper_estimate,
    paper.std_error as paper_std_error,
    ours.estimate,
    ours.std_error
from {{ ref('costa_nakane_table_1') }} as paper
left join {{ ref('cost_function_coefficients') }} as ours on paper.term = ours.term
