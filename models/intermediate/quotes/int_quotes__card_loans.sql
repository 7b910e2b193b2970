-- Ours. The loans of the rate card: for each product of a lender's latest 3040, its mean balance, at each rating and
-- term. The ratings are those that the user's scale gives to sound loans, and those of the product's sound loans.
-- One that the scale lacks takes the mean pd and lgd of those loans. A revolving product has only the shortest term.

with products as (
    select
        books.portfolio,
        books.institution,
        classes.modality_key,
        modalities.is_revolving,
        round(sum(classes.exposure_brl) / sum(classes.operations), 2) as amount
    from {{ ref('int_pricing__books') }} as books
    inner join {{ ref('int_risk__scr_classes') }} as classes
        on books.institution = classes.institution and books.filed_month = classes.reference_month
    inner join {{ ref('modalities') }} as modalities on classes.modality_key = modalities.modality_key
    where books.scope = 'all' and books.past_month is null and classes.exposure_brl > 0 and not classes.is_in_default
    group by all
),

scaled as (
    select distinct
        products.portfolio,
        products.modality_key,
        scale.rating
    from products
    inner join {{ ref('int_risk__scale') }} as scale
        on scale.modality_key in ('any', products.modality_key)
            and products.institution = coalesce(scale.institution, products.institution)
    where scale.stage is null and scale.pd_basis != 'placeholder' and scale.pd < 1 and not scale.is_for_late_loans
),

held as (
    select
        portfolio,
        modality_key,
        rating,
        case when bool_or(pd_basis != 'placeholder') then sum(random_loss_brl) / nullif(sum(at_risk_brl), 0) end as pd,
        case when bool_or(lgd_basis != 'placeholder') then sum(at_risk_brl) / sum(performing_brl) end as lgd
    from {{ ref('int_risk__scr_exposures') }}
    where performing_brl > 0
    group by all
),

rated as (
    select * from scaled
    union all by name
    select held.* from held
    anti join scaled on {{ same_values('held', 'scaled', ['portfolio', 'modality_key', 'rating']) }}
),

terms as (
    select distinct unnest(cast({{ var('rate_card_terms') }} as integer[])) as term_months
)

select
    -- No typed name starts with a tab.
    concat_ws(chr(9), '', products.portfolio, products.modality_key, rated.rating, terms.term_months) as quote,
    true as is_card,
    products.portfolio,
    products.modality_key as modality,
    rated.rating,
    terms.term_months,
    products.amount,
    rated.pd,
    rated.lgd,
    0 as grace_months,
    'price' as amortisation
from products
inner join rated on products.portfolio = rated.portfolio and products.modality_key = rated.modality_key
inner join terms on not products.is_revolving or terms.term_months = (select min(every.term_months) from terms as every)
where rated.rating not in ('STAGE_2', 'STAGE_3') and products.amount > 0
