-- Each obligor's expected loss, plus its share of economic capital by its part of the variance: expected loss times
-- (its size + its sectors' systematic loss). CreditRisk+ (1997), appendix A13. They add up to the VaR.
-- The csfb convention takes sizes rounded up to the loss unit, at the unscaled pd.

with parts as (
    select
        exposures.exposure_id,
        coalesce(ceil(exposures.size_brl / portfolios.csfb_unit_brl) * portfolios.csfb_unit_brl, exposures.size_brl)
            as banded_brl,
        sum(
            exposures.random_loss_brl * banded_brl / exposures.size_brl
            * (banded_brl + sectors.relative_variance * sectors.random_loss_brl)
        ) as variance
    from {{ ref('int_risk__sector_exposures') }} as exposures
    inner join {{ ref('int_risk__portfolios') }} as portfolios on exposures.portfolio = portfolios.portfolio
    inner join {{ ref('int_risk__sectors') }} as sectors
        on exposures.portfolio = sectors.portfolio and exposures.sector = sectors.sector
    group by all
),

groups as (
    select
        exposures.portfolio,
        exposures.shown_as as obligor,
        exposures.rating,
        exposures.modality_key,
        sum(exposures.exposure_brl) as exposure_brl,
        sum(exposures.certain_loss_brl + exposures.random_loss_brl) as expected_loss_brl,
        coalesce(sum(parts.variance), 0) as variance
    from {{ ref('int_risk__exposures') }} as exposures
    left join parts on exposures.exposure_id = parts.exposure_id
    group by all
)

select
    groups.portfolio,
    groups.obligor,
    groups.rating,
    groups.modality_key,
    groups.exposure_brl,
    groups.expected_loss_brl,
    coalesce(groups.variance / nullif(sum(groups.variance) over (partition by groups.portfolio), 0), 0) as risk_share,
    risk.confidence,
    groups.expected_loss_brl + risk_share * risk.economic_capital_brl as contribution_brl,
    risk.var_brl,
    {{ is_synthetic() }} as is_synthetic
from groups
inner join {{ ref('portfolio_risk') }} as risk
    on groups.portfolio = risk.portfolio and risk.confidence = {{ var('creditrisk_contribution_confidence') }}
