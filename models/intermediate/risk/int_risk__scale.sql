-- Each rating's figures for each modality: the user's row for that modality, else the user's general row, else the
-- observed default rate if chosen, else the seed's placeholder. Modality `any` is for tapes.

with modalities as (
    select
        modality_key,
        modality
    from {{ ref('modalities') }}
    union all
    select
        unnest(['any', 'guarantees', 'undrawn_limits', 'unclassified']) as modality_key,
        modality_key as modality
),

given as (
    select
        typed.rating,
        typed.pd,
        typed.pd_sd,
        typed.lgd,
        case
            when typed.modality is null or modalities.modality_key is not null then modalities.modality_key
            else {{ refuse('typed.file_name', 'typed.line', "'the modality is not in dim_modality'") }}
        end as only_for,
        case lower(typed.modality)
            when lower(modalities.modality_key) then 1
            when lower(modalities.modality) then 2
            else 3
        end as precedence,
        'user' as basis
    from {{ ref('stg_assumptions__rows') }} as typed
    left join modalities on lower(typed.modality) in (lower(modalities.modality_key), lower(modalities.modality))
    where typed.kind = 'scale'
),

seeded as (
    select
        upper(rating) as rating,
        case
            when least(pd, pd_sd, lgd) < 0 or greatest(pd, pd_sd, lgd) > 1 or pd + pd_sd + lgd is null
                then error('rating_scale.csv, rating ' || rating || ': pd, pd_sd and lgd must be from 0 to 1')
            else pd
        end as pd,
        pd_sd,
        lgd,
        5 as precedence,
        'placeholder' as basis
    from {{ ref('rating_scale') }}
),

candidates as (
    select * from given
    union all by name
    select * from seeded
    union all by name
    select
        observed.*,
        4 as precedence,
        'observed' as basis
    from {{ ref('int_risk__observed_scale') }} as observed
    inner join seeded on observed.rating = seeded.rating and seeded.pd < 1
    where '{{ var("creditrisk_scale") }}' = 'observed'
)

select
    candidates.rating,
    modalities.modality_key,
    arg_min(candidates.pd, candidates.precedence) as pd,
    coalesce(arg_min_null(candidates.pd_sd, candidates.precedence), 0) as pd_sd,
    coalesce(arg_min(candidates.lgd, candidates.precedence), 1) as lgd,
    arg_min(candidates.basis, candidates.precedence) as pd_basis,
    coalesce(arg_min(candidates.basis, candidates.precedence) filter (where candidates.lgd is not null), 'placeholder')
        as lgd_basis
from candidates
inner join modalities on coalesce(candidates.only_for, modalities.modality_key) = modalities.modality_key
group by all
