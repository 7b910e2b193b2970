-- VaR is the smallest loss whose distribution function reaches the confidence, and economic capital is VaR less the
-- expected loss. Britto and Cerri, equation 4. The csfb convention interpolates between grid points.
-- Expected shortfall is VaR plus the mean excess over it, divided by the tail's probability.

with confidences as (
    select
        portfolio,
        unnest(cast({{ var('creditrisk_confidences') }} as double[])) as confidence
    from {{ ref('int_risk__portfolios') }}
    union
    select
        portfolio,
        {{ var('creditrisk_contribution_confidence') }} as confidence
    from {{ ref('int_risk__portfolios') }}
    union
    select
        portfolio,
        confidence
    from {{ ref('stg_pricing__assumptions') }}
),

quantiles as (
    select
        confidences.confidence,
        points.*
    from confidences
    inner join {{ ref('int_risk__cumulative') }} as points
        on confidences.portfolio = points.portfolio
    where
        points.cumulative_probability >= confidences.confidence - 1e-12
        and points.cumulative_probability - points.probability < confidences.confidence + 1e-12
    qualify row_number() over (
            partition by points.portfolio, confidences.confidence order by points.grid_id, points.loss_brl
        ) = 1
),

variances as (
    select
        portfolio,
        sum(variance) as variance
    from {{ ref('int_risk__sectors') }}
    group by portfolio
)

select
    quantiles.portfolio,
    quantiles.confidence,
    portfolios.exposure_brl,
    portfolios.certain_loss_brl + portfolios.random_loss_brl as expected_loss_brl,
    sqrt(coalesce(variances.variance, 0)) as loss_sd_brl,
    portfolios.certain_loss_brl + quantiles.loss_brl - case
        when quantiles.is_csfb and quantiles.loss_brl > 0
            then quantiles.loss_unit_brl * (quantiles.cumulative_probability - quantiles.confidence)
                / quantiles.probability
        else 0
    end as var_brl,
    portfolios.certain_loss_brl + quantiles.loss_brl + (
        portfolios.random_loss_brl - quantiles.cumulative_loss_brl
        - quantiles.loss_brl * (1 - quantiles.cumulative_probability)
    ) / (1 - quantiles.confidence) as expected_shortfall_brl,
    var_brl - expected_loss_brl as economic_capital_brl,
    portfolios.certain_loss_brl,
    quantiles.loss_unit_brl,
    errors.banding_error,
    {{ is_synthetic() }} as is_synthetic
from quantiles
inner join {{ ref('int_risk__portfolios') }} as portfolios on quantiles.portfolio = portfolios.portfolio
left join variances on quantiles.portfolio = variances.portfolio
left join {{ ref('int_risk__banding_errors') }} as errors on quantiles.grid_id = errors.grid_id
