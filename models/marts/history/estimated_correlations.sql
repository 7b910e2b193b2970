-- Ours. Sectors' volatilities and correlations, where the history's years allow.

with figures as (
    select
        sector_a,
        sector_b,
        correlation,
        relative_sd,
        years,
        {{ is_synthetic() }} as is_synthetic,
        cast(null as varchar) as flags
    from {{ ref('int_history__sectors') }}
)

{{ with_quality('figures') }}
