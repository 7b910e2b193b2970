-- Either the five components make the adjusted ICC, or a cost is missing and the margin is missing with it.

select
    year,
    method,
    institution,
    segment
from {{ ref('icc_decomposition') }}
group by all
having not coalesce(
        count(*) = 5 and case
            when count(value_pp) filter (where component != 'margin') = 4
                then count(value_pp) = 5 and abs(sum(value_pp) - max(adjusted_icc_pct_aa)) < 1e-9
            else count(value_pp) filter (where component = 'margin') = 0
        end,
        false
    )
