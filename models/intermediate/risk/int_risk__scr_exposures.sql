-- A lender's latest 3040 as portfolios: one for each modality and one for all. Within each, a borrower's loans are one
-- exposure, and loans in default are a certain loss. Exposures equal to about 0.1% are summed, at a mean size that
-- keeps both the expected loss and its variance. An aggregate is as many equal loans as it says.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

with scaled as (
    select
        items.institution,
        items.operations,
        items.exposure_brl,
        items.modality_key,
        items.borrower,
        {% for name in ['rating', 'pd', 'pd_sd', 'lgd', 'pd_basis', 'lgd_basis'] %}
            coalesce(scale.{{ name }}, unrated.{{ name }}) as {{ name }},
        {% endfor %}
        case when coalesce(scale.pd, unrated.pd) = 1 then 0 else items.exposure_brl - items.defaulted_brl end
            as performing_brl
    from {{ ref('int_risk__scr_items') }} as items
    left join {{ ref('int_risk__scale') }} as scale
        on items.rating = scale.rating and items.modality_key = scale.modality_key
    inner join {{ ref('int_risk__scale') }} as unrated
        on unrated.rating = 'UNRATED' and items.modality_key = unrated.modality_key
),

sized as (
    select
        scaled.*,
        scaled.performing_brl * scaled.lgd as loss_brl,
        case when scopes.is_whole then 'all' else scaled.modality_key end as scope
    from scaled
    cross join (values (true), (false)) as scopes (is_whole)
),

borrowers as (
    select
        *,
        sum(loss_brl / operations) over (partition by institution, scope, borrower) as size_brl
    from sized
)

select
    '3040:' || institution || ':' || scope as portfolio,
    rating,
    modality_key,
    pd_basis,
    lgd_basis,
    case when size_brl > 0 then cast(round(1000 * ln(size_brl)) as bigint) end as size_class,
    sum(exposure_brl) as exposure_brl,
    sum(performing_brl) as performing_brl,
    sum(loss_brl) as at_risk_brl,
    sum((exposure_brl - performing_brl) * lgd) as certain_loss_brl,
    sum(loss_brl * pd) as random_loss_brl,
    sum(loss_brl * pd_sd) as loss_volatility_brl,
    sum(loss_brl * pd * size_brl) / nullif(sum(loss_brl * pd), 0) as size_brl
from borrowers
group by all
