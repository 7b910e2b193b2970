-- Ours. The share of performing borrowers that default within twelve months, by rating or stage, from successive 3040s.
-- `creditrisk_scale: observed` makes it the rating scale. A rate over another horizon is made yearly.

with figures as (
    select
        reference_month,
        {{ lender_or_all('institution') }} as institution,
        rating,
        cast(sum(borrowers) as bigint) as borrowers,
        cast(sum(defaulted) as bigint) as defaulted,
        {{ yearly_default_rate('sum(defaulted) / sum(borrowers)') }} as default_rate,
        {{ is_synthetic() }} as is_synthetic,
        case when sum(defaulted) < {{ var('history_min_defaults') }} then 'few_defaults' end as flags
    from {{ ref('int_risk__cohorts') }}
    group by reference_month, rating, rollup(institution)
)

{{ with_quality('figures') }}
