-- Each portfolio's measures with their doubts, for portfolio_risk and for a lender's history.

with standardised as (
    select
        portfolio,
        sum(capital_brl) as capital_brl
    from {{ ref('int_risk__standardised') }}
    group by portfolio
),

figures as (
    select
        measures.portfolio,
        measures.confidence,
        measures.exposure_brl,
        measures.expected_loss_brl,
        measures.loss_sd_brl,
        measures.var_brl,
        measures.expected_shortfall_brl,
        measures.economic_capital_brl,
        measures.certain_loss_brl,
        measures.loss_unit_brl,
        measures.banding_error,
        {{ is_synthetic() }} as is_synthetic,
        measures.performing_brl,
        measures.defaulted_brl,
        measures.guarantees_brl,
        measures.undrawn_brl,
        measures.irb_capital_brl,
        measures.pd_basis,
        measures.lgd_basis,
        measures.volatility_basis,
        measures.placeholder_share,
        measures.systematic_share,
        measures.flat_sector_share,
        measures.relative_sd,
        measures.low_relative_sd,
        measures.high_relative_sd,
        concat_ws(
            ', ', measures.flags, inherited.flags, case when abs(measures.banding_error) > 0.01 then 'doubtful_var' end
        ) as flags,
        measures.securities_brl,
        measures.joint_loss_sd_brl,
        measures.source,
        measures.institution,
        measures.scope,
        measures.past_month,
        standardised.capital_brl as standardised_capital_brl
    from {{ ref('int_risk__measures') }} as measures
    left join {{ ref('int_risk__flags') }} as inherited on measures.portfolio = inherited.portfolio
    left join standardised on measures.portfolio = standardised.portfolio
)

{{ with_quality('figures', bounds_of='portfolio_risk', newer=['standardised_capital_brl']) }}
