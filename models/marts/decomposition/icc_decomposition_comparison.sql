-- Our decomposition of the total ICC beside BCB's, for the years that the published_decomposition seed has.

with figures as (
    select
        ours.year,
        ours.method,
        ours.institution,
        ours.component,
        ours.value_pp,
        published.value_pp as published_pp,
        ours.value_pp - published.value_pp as gap_pp,
        ours.basis,
        ours.is_synthetic,
        ours.rates_from_memory,
        ours.flags
    from {{ ref('icc_decomposition') }} as ours
    inner join {{ ref('published_decomposition') }} as published
        on ours.year = published.year and ours.component = published.component
    where ours.segment = 'total'
)

{{ with_quality('figures') }}
