-- The pd and the lgd of each class of a 3040's loans, of each rating for tapes, whose modality is `any`, and of each
-- rating in a modality that has rows of its own, for quotes. The two are chosen apart. The user's rows come first, and
-- among them the one with more conditions, then one for the loan's own rating, the narrower modality, the later days,
-- and the stage before the carteira. UNRATED is the last resort. A loan that has both a row for its rating and one for
-- being late takes the worse pd. The user's row for a whole carteira is for its late loans too. Rows for
-- tapes and quotes have no month, and have a lender only where they hold its observed figures.

with books as (
    select distinct
        reference_month,
        institution
    from {{ ref('int_risk__scr_classes') }}
    union
    select
        null as reference_month,
        institution
    from {{ ref('int_risk__scale_rows') }}
),

book_rows as (
    select
        books.*,
        given.* exclude (given.reference_month, given.institution)
    from books
    inner join {{ ref('int_risk__scale_rows') }} as given
        on given.basis != 'observed' or (
                books.reference_month is not distinct from given.reference_month
                and (given.institution is null or books.institution = given.institution)
            )
),

products as (
    select distinct coalesce(only_for, 'any') as modality_key from {{ ref('int_risk__scale_rows') }}
),

classes as (
    select
        reference_month,
        institution,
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
        ratings.institution,
        products.modality_key,
        ratings.rating
    from book_rows as ratings
    cross join products
    where ratings.rating is not null and ratings.reference_month is null
),

candidates as (
    select
        classes.*,
        given.* exclude (given.reference_month, given.institution, given.rating, given.stage, given.carteira),
        'STAGE_' || classes.stage as stage_key,
        given.basis = 'observed' and given.only_for is null as is_pooled,
        coalesce(given.rating = classes.rating and given.rating is distinct from stage_key, false) as is_rating_row,
        given.basis != 'placeholder'
        and coalesce(given.days_late_from > 0 or 'STAGE_2' in (given.stage, given.rating), false) as is_late_row,
        given.basis = 'user' and coalesce(coalesce(given.rating, given.carteira) = classes.carteira, false)
            as is_carteira_row,
        (
            given.precedence,
            coalesce(given.rating = 'UNRATED', false),
            -list_count(
                [given.rating, given.stage, given.carteira, given.only_for, cast(given.days_late_from as text)]
            ),
            not is_rating_row,
            -given.modality_detail,
            -coalesce(given.days_late_from, 0),
            coalesce(given.stage, given.rating) is distinct from stage_key,
            given.file_name,
            given.line
        ) as ranking
    from classes
    inner join book_rows as given
        on {{ same_values('classes', 'given', ['reference_month', 'institution']) }}
            and coalesce(given.only_for, classes.modality_key) = classes.modality_key
            and (given.rating is null or list_contains(
                [classes.rating, classes.filed_rating, 'STAGE_' || classes.stage, classes.carteira], given.rating
            ) or (given.rating = 'UNRATED' and given.basis = 'placeholder' and classes.stage is not null))
            and (given.stage is null or given.stage in ('STAGE_' || classes.stage, classes.rating))
            and (given.carteira is null or given.carteira in (classes.carteira, classes.rating))
            and coalesce(given.days_late_from, 0) <= coalesce(classes.days_late, 0)
),

compared as (
    select
        *,
        (arg_min((pd, ranking), ranking) filter (where pd is not null and is_late_row) over class) as by_arrears,
        (
            arg_min((pd, ranking), ranking)
            filter (where pd is not null and is_rating_row and not is_late_row and basis != 'placeholder') over class
        ) as by_rating,
        (
            by_arrears is null or by_rating is null or ranking != greatest(by_arrears, by_rating)[2], ranking
        ) as pd_ranking
    from candidates
    window class as (
        partition by reference_month, institution, modality_key, rating, filed_rating, stage, carteira, days_late
    )
)

select
    reference_month,
    institution,
    modality_key,
    rating,
    filed_rating,
    stage,
    carteira,
    days_late,
    arg_min(pd, pd_ranking) as pd,
    coalesce(arg_min_null(pd_sd, pd_ranking) filter (where pd is not null), 0) as pd_sd,
    coalesce(arg_min(lgd, ranking), 1) as lgd,
    arg_min(basis, pd_ranking) filter (where pd is not null) as pd_basis,
    coalesce(bool_or(is_late_row and pd is not null) or arg_min(is_carteira_row, pd_ranking) filter (
        where pd is not null
    ), false) as is_for_late_loans,
    coalesce(arg_min(basis, ranking) filter (where lgd is not null), 'placeholder') as lgd_basis,
    list({{ place_in_file() }} order by ranking) filter (where file_name is not null) as places,
    nullif(concat_ws(
        ', ',
        case
            when arg_min(is_pooled, pd_ranking) filter (where pd is not null)
                or arg_min(is_pooled, ranking) filter (where lgd is not null) then 'pooled_behaviour'
        end,
        arg_min_null(flags, ranking) filter (where lgd is not null),
        case when '{{ var("creditrisk_scale") }}' = 'observed' and lgd_basis = 'placeholder' then 'unobserved_lgd' end
    ), '') as flags
from compared
group by all
