-- A lender's latest 3040 as portfolios: one for each modality and one for all. Within each, a borrower's loans are one
-- exposure, and loans in default are a certain loss. Exposures equal to about 0.1% are summed, at a mean size that
-- keeps both the expected loss and its variance. An aggregate is as many equal loans as it says.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

with sized as (
    select
        loans.*,
        loans.performing_brl * loans.lgd as at_risk_brl,
        case when scopes.is_whole then 'all' else loans.modality_key end as scope,
        case when scopes.is_whole then loans.whole_size_brl else loans.modality_size_brl end as size_brl
    from {{ ref('int_risk__scr_loans') }} as loans
    cross join (values (true), (false)) as scopes (is_whole)
),

classes as (
    select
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
    {{ scr_portfolio('institution', 'scope') }} as portfolio,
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
