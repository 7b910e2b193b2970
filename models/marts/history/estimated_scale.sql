-- Ours. The rating scale that the whole history gives, which `creditrisk_scale: history` prices with.

with overlapping as (
    select distinct
        rating,
        'overlapping_histories' as flag
    from {{ ref('stg_histories__counts') }}
    where overlapping_files is not null
),

figures as (
    select
        scales.rating,
        scales.pd,
        scales.pd_low,
        scales.pd_high,
        scales.pd_sd,
        scales.lgd,
        scales.years,
        cast(scales.obligors as bigint) as obligors,
        cast(scales.defaults as bigint) as defaults,
        scales.observed_pd,
        concat_ws(', ', scales.flags, overlapping.flag) as flags,
        {{ is_synthetic() }} as is_synthetic
    from {{ ref('int_history__scales') }} as scales
    left join overlapping on scales.rating = overlapping.rating
    where scales.before_year is null
)

{{ with_quality('figures') }}
