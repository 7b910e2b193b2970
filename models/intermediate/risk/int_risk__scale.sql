-- The rating scale in use. An observed one pools all cohorts, takes its volatility from their spread, and leaves the
-- seed's figures for ratings that were not observed or that mean default.

with observed as (
    select
        rating,
        sum(defaulted) / sum(borrowers) as pd,
        stddev_samp(default_rate) as pd_sd
    from {{ ref('observed_default_rates') }}
    where institution = 'all' and case '{{ var("creditrisk_scale") }}'
            when 'observed' then true
            when 'seed' then false
            else error('creditrisk_scale must be seed or observed')
        end
    group by rating
)

select
    upper(scale.rating) as rating,
    case
        when least(scale.pd, scale.pd_sd, scale.lgd) < 0 or greatest(scale.pd, scale.pd_sd, scale.lgd) > 1
            or scale.pd + scale.pd_sd + scale.lgd is null
            then error('rating_scale.csv, rating ' || scale.rating || ': pd, pd_sd and lgd must be from 0 to 1')
        else coalesce(observed.pd, scale.pd)
    end as pd,
    coalesce(observed.pd_sd, scale.pd_sd) as pd_sd,
    scale.lgd
from {{ ref('rating_scale') }} as scale
left join observed on upper(scale.rating) = observed.rating and scale.pd < 1
