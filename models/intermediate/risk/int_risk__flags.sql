-- Ours. The doubts that a portfolio inherits from its inputs: those of the history's ratings, of observed figures and
-- of operations filed twice, when they touch `flag_min_share` of it, its being the sum of several files, a doubtful
-- reading of its tape, and a loss far under its provisions.

with rated as (
    select
        loans.portfolio,
        {{ material_flags('scale.flags', 'loans.performing_brl') }} as flags
    from {{ ref('int_risk__exposures') }} as loans
    left join {{ ref('estimated_scale') }} as scale on loans.rating = scale.rating and loans.pd_basis = 'history'
    where '{{ var("creditrisk_scale") }}' = 'history'
    group by loans.portfolio
),

repeaters as (
    select
        books.reference_month,
        books.institution
    from {{ ref('int_scr3040__repeated') }} as repeated
    inner join {{ ref('int_risk__portfolios') }} as books
        on repeated.institution = books.institution and repeated.reference_month = books.reference_month
    where books.scope = 'all'
    group by all
    having sum(repeated.balance_brl) >= {{ var('flag_min_share') }} * max(books.exposure_brl)
),

observed as (
    select
        books.portfolio,
        {{ material_flags('scale.flags', 'classes.exposure_brl') }} as flags
    from {{ ref('int_risk__scr_classes') }} as classes
    inner join {{ ref('int_risk__scale') }} as scale
        on {{ same_values('classes', 'scale', [
            'reference_month', 'institution', 'modality_key', 'rating', 'filed_rating', 'stage', 'carteira', 'days_late'
        ]) }}
    inner join {{ ref('int_risk__portfolios') }} as books
        on classes.reference_month = books.reference_month and classes.institution = books.institution
            and books.scope in ('all', classes.modality_key)
    where '{{ var("creditrisk_scale") }}' = 'observed'
    group by books.portfolio
),

checked as (
    select
        portfolio,
        {{ all_flags('code') }} as flags
    from {{ ref('int_risk__loss_checks') }}
    group by portfolio
),

remarked as (
    select
        loans.portfolio,
        {{ all_flags('remarks.code') }} as flags
    from {{ ref('stg_portfolios__loans') }} as loans
    inner join {{ ref('stg_inputs__remarks') }} as remarks on {{ is_doubted('loans', 'remarks') }}
    group by loans.portfolio
)

select
    books.portfolio,
    nullif(concat_ws(
        ', ',
        rated.flags,
        observed.flags,
        case when repeaters.institution is not null then 'repeated_operation' end,
        several.code,
        remarked.flags,
        checked.flags
    ), '') as flags
from {{ ref('int_risk__portfolios') }} as books
left join rated on books.portfolio = rated.portfolio
left join checked on books.portfolio = checked.portfolio
left join remarked on books.portfolio = remarked.portfolio
left join observed on books.portfolio = observed.portfolio
left join repeaters on books.institution = repeaters.institution and books.reference_month = repeaters.reference_month
left join {{ ref('int_risk__notices') }} as several
    on books.portfolio = several.subject and several.code = 'portfolio_in_several_files'
