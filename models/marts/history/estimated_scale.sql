-- Ours. The rating scale that the whole history gives, which `creditrisk_scale: history` prices with.

with figures as (
    select
        rating,
        pd,
        pd_low,
        pd_high,
        pd_sd,
        lgd,
        years,
        cast(obligors as bigint) as obligors,
        cast(defaults as bigint) as defaults,
        observed_pd,
        flags,
        {{ is_synthetic() }} as is_synthetic
    from {{ ref('int_history__scales') }}
    where before_year is null
)

{{ with_quality('figures') }}
