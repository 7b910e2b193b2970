-- Each obligor's expected loss, plus its share of economic capital by its part of the variance; they add up to the VaR.
-- Beside it is the exact contribution to the expected shortfall.

with totals as (
    select
        portfolio,
        nullif(sum(variance), 0) as variance
    from {{ ref('int_risk__contributions') }}
    group by portfolio
),

figures as (
    select
        parts.portfolio,
        parts.obligor,
        parts.rating,
        parts.modality_key,
        parts.exposure_brl,
        parts.certain_loss_brl + parts.random_loss_brl as expected_loss_brl,
        coalesce(parts.variance / totals.variance, 0) as risk_share,
        risk.confidence,
        parts.certain_loss_brl + parts.random_loss_brl + risk_share * risk.economic_capital_brl as contribution_brl,
        risk.var_brl,
        {{ is_synthetic() }} as is_synthetic,
        parts.certain_loss_brl + parts.random_shortfall_brl as shortfall_contribution_brl,
        risk.expected_shortfall_brl,
        risk.flags
    from {{ ref('int_risk__contributions') }} as parts
    inner join totals on parts.portfolio = totals.portfolio
    inner join {{ ref('portfolio_risk') }} as risk
        on parts.portfolio = risk.portfolio and risk.confidence = {{ var('creditrisk_contribution_confidence') }}
)

{{ with_quality('figures') }}
