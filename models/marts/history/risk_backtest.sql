-- Ours. Each year's defaults against the distribution that the scale of earlier years gave. With equal exposures in one
-- sector, CreditRisk+ is the negative binomial (1997, appendix A8), and the Poisson without volatility. Ratings that
-- are new in the year are left out, and there is no distribution until five years have passed.

with years as (
    select
        counts.year,
        sum(counts.obligors * scales.pd) as expected,
        sum(counts.defaults) as actual,
        greatest(sum(counts.obligors * scales.pd_sd), 1e-4 * expected) as deviation,
        power(expected / deviation, 2) as shape,
        count(scales.pd_sd) > 0 as has_distribution
    from {{ ref('stg_histories__counts') }} as counts
    inner join {{ ref('int_history__scales') }} as scales
        on counts.year = scales.before_year and counts.rating = scales.rating
    group by counts.year
),

outcomes as (
    select
        *,
        unnest(
            generate_series(0, cast(greatest(actual, expected + 8 * sqrt(expected + deviation * deviation)) as bigint))
        )
            as defaults
    from years
    where has_distribution
),

chances as (
    select
        year,
        defaults,
        actual,
        sum(exp(
            lgamma(defaults + shape) - lgamma(shape) - lgamma(defaults + 1)
            + shape * ln(shape / (shape + expected)) + defaults * ln(expected / (shape + expected))
        )) over (partition by year order by defaults) as cumulative
    from outcomes
),

figures as (
    select
        years.year,
        years.expected as expected_defaults,
        cast(years.actual as bigint) as actual_defaults,
        least(
            max(chances.cumulative) filter (where chances.defaults = chances.actual),
            if(years.has_distribution, 1, null)
        ) as percentile,
        min(chances.defaults) filter (where chances.cumulative >= 0.95) as defaults_at_95,
        min(chances.defaults) filter (where chances.cumulative >= 0.99) as defaults_at_99,
        case
            when not years.has_distribution then 'few_years'
            when years.actual > defaults_at_99 then 'above_99'
            when years.actual > defaults_at_95 then 'above_95'
        end as flags,
        {{ is_synthetic() }} as is_synthetic
    from years
    left join chances on years.year = chances.year
    group by years.year, years.expected, years.actual, years.has_distribution
)

{{ with_quality('figures') }}
