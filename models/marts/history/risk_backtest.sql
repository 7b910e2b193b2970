-- Ours. Each year's defaults against the distribution that the scale of earlier years gave. With equal exposures in one
-- sector, CreditRisk+ is the negative binomial (1997, appendix A8), and the Poisson without volatility. Ratings that
-- are new in the year are left out, and there is no distribution until five years have passed. With or without one,
-- a year with several times the defaults that were expected is flagged, if they are too many to be chance.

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

-- Every count up to 100,000, and from there blocks that each add a hundred-thousandth. The actual count ends a block.
outcomes as (
    select
        *,
        cast(greatest(actual, expected + 8 * sqrt(expected + deviation * deviation)) as bigint) as most,
        unnest(list_distinct(generate_series(0, least(most, 100000)) || [cast(actual as bigint)] || [
            cast(1e5 * exp(block / 1e5) as bigint)
            for block in generate_series(1, cast(1e5 * ln(greatest(1, most / 1e5)) as bigint))
        ])) as defaults
    from years
    where has_distribution
),

blocks as (
    select
        *,
        defaults - lag(defaults, 1, -1) over (partition by year order by defaults) as width,
        defaults - (width - 1) / 2 as middle
    from outcomes
),

chances as (
    select
        year,
        defaults,
        actual,
        sum(width * exp(
            lgamma(middle + shape) - lgamma(shape) - lgamma(middle + 1)
            + shape * ln(shape / (shape + expected)) + middle * ln(expected / (shape + expected))
        )) over (partition by year order by defaults) as cumulative
    from blocks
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
        concat_ws(
            ', ',
            case
                when not years.has_distribution then 'few_years'
                when years.actual > defaults_at_99 then 'above_99'
                when years.actual > defaults_at_95 then 'above_95'
            end,
            case
                when years.actual > {{ var('history_miss_factor') }} * years.expected
                    and years.actual >= {{ var('history_min_defaults') }} then 'far_above_expected'
            end
        ) as flags,
        {{ is_synthetic() }} as is_synthetic
    from years
    left join chances on years.year = chances.year
    group by years.year, years.expected, years.actual, years.has_distribution
)

{{ with_quality('figures') }}
