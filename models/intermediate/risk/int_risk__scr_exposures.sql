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
        coalesce(scale.rating, unrated.rating) as rating,
        case when coalesce(scale.pd, unrated.pd) = 1 then 0 else items.exposure_brl - items.defaulted_brl end
            as performing_brl,
        coalesce(scale.lgd, unrated.lgd) as lgd
    from {{ ref('int_risk__scr_items') }} as items
    left join {{ ref('int_risk__scale') }} as scale
        on items.rating = scale.rating and items.modality_key = scale.modality_key
    inner join {{ ref('int_risk__scale') }} as unrated
        on unrated.rating = 'UNRATED' and items.modality_key = unrated.modality_key
),

-- Both sums share one sort of the operations. The rows that tie with the current one are its modality's.
borrowers as (
    select
        *,
        sum(performing_brl * lgd / operations) over (
            partition by institution, borrower order by modality_key
            range between unbounded preceding and unbounded following
        ) as whole_size_brl,
        sum(performing_brl * lgd / operations) over (
            partition by institution, borrower order by modality_key range between current row and current row
        ) as modality_size_brl
    from scaled
),

sized as (
    select
        borrowers.*,
        case when scopes.is_whole then 'all' else borrowers.modality_key end as scope,
        case when scopes.is_whole then borrowers.whole_size_brl else borrowers.modality_size_brl end as size_brl
    from borrowers
    cross join (values (true), (false)) as scopes (is_whole)
),

classes as (
    select
        institution,
        scope,
        rating,
        modality_key,
        case when size_brl > 0 then cast(round(1000 * ln(size_brl)) as bigint) end as size_class,
        sum(exposure_brl) as exposure_brl,
        sum(performing_brl) as performing_brl,
        sum(performing_brl * lgd) as at_risk_brl,
        sum((exposure_brl - performing_brl) * lgd) as certain_loss_brl,
        sum(performing_brl * size_brl) as weighted_size_brl
    from sized
    group by all
)

select
    '3040:' || classes.institution || ':' || classes.scope as portfolio,
    classes.rating,
    classes.modality_key,
    scale.pd_basis,
    scale.lgd_basis,
    classes.size_class,
    classes.exposure_brl,
    classes.performing_brl,
    classes.at_risk_brl,
    classes.certain_loss_brl,
    classes.at_risk_brl * scale.pd as random_loss_brl,
    classes.at_risk_brl * scale.pd_sd as loss_volatility_brl,
    case when classes.at_risk_brl * scale.pd != 0 then classes.weighted_size_brl / classes.performing_brl end
        as size_brl
from classes
inner join {{ ref('int_risk__scale') }} as scale
    on classes.rating = scale.rating and classes.modality_key = scale.modality_key
