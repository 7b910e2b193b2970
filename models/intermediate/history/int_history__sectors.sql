-- Ours. A sector's year is its defaults over those that its ratings lead one to expect. Its variance is that ratio's,
-- less the Poisson noise, and its correlation with another is their covariance over both deviations, kept from 0 to 1.
-- Both need five years, and a variance above the noise.

with years as (
    select
        counts.year,
        counts.sector,
        sum(counts.obligors * scales.observed_pd) as expected,
        sum(counts.defaults) / expected as ratio
    from {{ ref('stg_histories__counts') }} as counts
    inner join
        {{ ref('int_history__scales') }} as scales
        on counts.rating = scales.rating and scales.before_year is null
    where counts.sector is not null
    group by counts.year, counts.sector
    having expected > 0
),

pairs as (
    select
        one.sector as sector_a,
        other.sector as sector_b,
        count(*) as years,
        avg(one.ratio) as mean_ratio,
        covar_samp(one.ratio, other.ratio) as covariance,
        var_samp(one.ratio) - avg(one.ratio / one.expected) as variance_a,
        var_samp(other.ratio) - avg(other.ratio / other.expected) as variance_b
    from years as one
    inner join years as other on one.year = other.year and one.sector <= other.sector
    group by all
)

select
    sector_a,
    sector_b,
    least(1, greatest(0, covariance / sqrt(variance_a * variance_b))) as correlation,
    case when sector_a = sector_b then sqrt(variance_a) / mean_ratio end as relative_sd,
    years,
    '{{ var("creditrisk_scale") }}' = 'history' as is_chosen
from pairs
where years >= 5 and least(variance_a, variance_b) > 0
