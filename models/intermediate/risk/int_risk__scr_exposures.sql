-- A lender's 3040s as portfolios: one for all its loans in each month, and one for each modality of the latest. An
-- earlier month's has a `past_month`, and reaches only the lender's history. In a portfolio, a borrower's loans are one
-- exposure, and loans in default are a certain loss. Exposures equal to about 0.1% are summed, at a mean size that
-- keeps both the expected loss and its variance. An aggregate is as many equal loans as it says.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months'}
) }}

with sized as (
    select
        loans.*,
        case when latest.institution is null then loans.reference_month end as past_month,
        loans.performing_brl * loans.lgd as at_risk_brl,
        case when scopes.is_whole then 'all' else loans.modality_key end as scope,
        case when scopes.is_whole then loans.whole_size_brl else loans.modality_size_brl end as size_brl
    from {{ ref('int_risk__scr_loans') }} as loans
    left join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    cross join (values (true), (false)) as scopes (is_whole)
    where scopes.is_whole or latest.institution is not null
),

classes as (
    select
        reference_month,
        past_month,
        institution,
        scope,
        rating,
        modality_key,
        pd_basis,
        lgd_basis,
        case when size_brl > 0 then cast(round(1000 * ln(size_brl)) as bigint) end as size_class,
        case when pd > 0 then cast(floor(ln(pd)) as bigint) end as pd_class,
        sum(exposure_brl) as exposure_brl,
        sum(performing_brl) as performing_brl,
        sum(at_risk_brl) as at_risk_brl,
        sum((exposure_brl - performing_brl) * lgd) as certain_loss_brl,
        sum(at_risk_brl * pd) as random_loss_brl,
        sum(at_risk_brl * pd_sd) as loss_volatility_brl,
        sum(at_risk_brl * pd * size_brl) as own_variance,
        sum(if(company_size = 4, performing_brl, 0)) as large_firms_brl,
        sum(if(company_size = 3, performing_brl, 0)) as other_firms_brl
    from sized
    group by all
)

select
    {{ scr_portfolio('institution', 'scope', 'past_month') }} as portfolio,
    reference_month,
    past_month,
    institution,
    scope,
    rating,
    modality_key,
    pd_basis,
    lgd_basis,
    size_class,
    pd_class,
    exposure_brl,
    performing_brl,
    at_risk_brl,
    certain_loss_brl,
    random_loss_brl,
    loss_volatility_brl,
    own_variance / nullif(random_loss_brl, 0) as size_brl,
    large_firms_brl,
    other_firms_brl
from classes
