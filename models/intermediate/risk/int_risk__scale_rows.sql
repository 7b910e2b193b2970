-- Every row that can give a loan a pd or an lgd: the user's, the history's or the observed figures if chosen, and the
-- seed's placeholders. An observed row is of one month, and may be of one lender.

with modalities as (
    select
        modality_key,
        modality
    from {{ ref('modalities') }}
    union all
    select
        unnest(['any', 'guarantees', 'securities', 'undrawn_limits', 'unclassified']) as modality_key,
        modality_key as modality
),

given as (
    select
        typed.rating,
        typed.stage,
        typed.carteira,
        typed.days_late_from,
        typed.file_name,
        typed.sheet,
        typed.line,
        typed.pd,
        typed.pd_sd,
        typed.lgd,
        case
            when typed.modality is null or modalities.modality_key is not null then modalities.modality_key
            else {{ refuse('typed.file_name', 'typed.line', gettext('the modality is not in dim_modality')) }}
        end as only_for,
        case lower(typed.modality)
            when lower(modalities.modality_key) then 2
            when lower(modalities.modality) then 1
            else 0
        end as modality_detail,
        1 as precedence,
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
                then error({{ gettext(
                    'rating_scale.csv, rating {rating}: pd, pd_sd and lgd must be from 0 to 1', rating='rating'
                ) }})
            else pd
        end as pd,
        pd_sd,
        lgd,
        5 as precedence,
        'placeholder' as basis
    from {{ ref('rating_scale') }}
)

select * from given  -- noqa: AM07
union all by name
select * from seeded
union all by name
select
    observed.*,
    3 as precedence,
    'observed' as basis
from {{ ref('int_risk__observed_scale') }} as observed
inner join seeded on observed.rating = seeded.rating and seeded.pd < 1
where '{{ var("creditrisk_scale") }}' = 'observed'
union all by name
select
    *,
    4 as precedence,
    'observed' as basis
from {{ ref('int_risk__behaviour_scale') }}
union all by name
select
    rating,
    pd,
    pd_sd,
    lgd,
    2 as precedence,
    'history' as basis
from {{ ref('int_history__scales') }}
where before_year is null and '{{ var("creditrisk_scale") }}' = 'history'
