-- The 95% interval of a rating's mean pd. It is Wilson's, on the number of loans that would give the variance seen
-- between years, widened by Student's t (Korn and Graubard, 1998). It is never narrower than Wilson's on the loans
-- themselves.

with terms as (
    select
        *,
        nullif(years - 1, 0) as freedom,
        -- Student's t at 97.5%, by Abramowitz and Stegun's formula 26.7.5.
        1.959964 + coalesce(2.372272 / freedom + 2.822499 / power(freedom, 2) + 2.555850 / power(freedom, 3), 0) as t,
        greatest(power(1.959964, 2) / loans, t * t * mean_variance / nullif(observed_pd * (1 - observed_pd), 0))
            as width,
        sqrt(width * observed_pd * (1 - observed_pd) + width * width / 4) as reach
    from {{ ref('int_history__ratings') }}
)

select
    * exclude (mean_variance, loans, freedom, t, width, reach),
    greatest(0, observed_pd + width / 2 - reach) / (1 + width) as pd_low,
    (observed_pd + width / 2 + reach) / (1 + width) as pd_high
from terms
