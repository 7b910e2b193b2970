-- The pd and the lgd of each class of a 3040's loans, and of each rating for tapes, whose modality is `any`. The two
-- are chosen apart. The user's rows come first, and among them one for the loan's own rating, then the one with more
-- conditions, the narrower modality, the later days, and the stage before the carteira. UNRATED is the last resort.

with classes as (
    select
        modality_key,
        rating,
        filed_rating,
        stage,
        carteira,
        days_late
    from {{ ref('int_risk__scr_classes') }}
    where exposure_brl > 0
    union by name
    select
        'any' as modality_key,
        rating
    from {{ ref('int_risk__scale_rows') }}
    where rating is not null
),

candidates as (
    select
        classes.*,
        given.* exclude (given.rating, given.stage, given.carteira),
        'STAGE_' || classes.stage as stage_key,
        (
            given.precedence,
            coalesce(given.rating = 'UNRATED', false),
            not coalesce(given.rating = classes.rating and given.rating is distinct from stage_key, false),
            -list_count(
                [given.rating, given.stage, given.carteira, given.only_for, cast(given.days_late_from as text)]
            ),
            -given.modality_detail,
            -coalesce(given.days_late_from, 0),
            coalesce(given.stage, given.rating) is distinct from stage_key,
            given.file_name,
            given.line
        ) as ranking
    from classes
    inner join {{ ref('int_risk__scale_rows') }} as given
        on coalesce(given.only_for, classes.modality_key) = classes.modality_key
            and (given.rating is null or list_contains(
                [classes.rating, classes.filed_rating, 'STAGE_' || classes.stage, classes.carteira], given.rating
            ) or (given.rating = 'UNRATED' and given.basis = 'placeholder' and classes.modality_key != 'any'))
            and (given.stage is null or given.stage in ('STAGE_' || classes.stage, classes.rating))
            and (given.carteira is null or given.carteira in (classes.carteira, classes.rating))
            and coalesce(given.days_late_from, 0) <= coalesce(classes.days_late, 0)
)

select
    modality_key,
    rating,
    filed_rating,
    stage,
    carteira,
    days_late,
    arg_min(pd, ranking) as pd,
    coalesce(arg_min_null(pd_sd, ranking) filter (where pd is not null), 0) as pd_sd,
    coalesce(arg_min(lgd, ranking), 1) as lgd,
    arg_min(basis, ranking) filter (where pd is not null) as pd_basis,
    coalesce(arg_min(basis, ranking) filter (where lgd is not null), 'placeholder') as lgd_basis,
    [
        arg_min_null({{ place_in_file() }}, ranking) filter (where pd is not null),
        arg_min_null({{ place_in_file() }}, ranking) filter (where lgd is not null)
    ] as places
from candidates
group by all
