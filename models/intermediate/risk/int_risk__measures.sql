-- Each portfolio's losses, loans already in default included, and where its inputs came from. Economic capital is VaR
-- less the expected loss. Britto and Cerri, equation 4.

with variances as (
    select
        sectors.portfolio,
        sum(sectors.own_variance) as own_variance,
        greatest(0, sum(sectors.random_loss_brl * covariances.covariance_brl)) as systematic_variance,
        string_agg(distinct sectors.volatility_basis, ', ' order by sectors.volatility_basis) as volatility_basis,
        {{ weighted_mean(
            "cast(sectors.sector != 'specific' and sectors.relative_sd = 0 as integer)", 'sectors.random_loss_brl'
        ) }} as flat_sector_share,
        {% for name, share in [('', '1'), ('low_', 'sectors.low_share'), ('high_', 'sectors.high_share')] %}
            {{ weighted_mean('sectors.relative_sd * ' ~ share, 'sectors.random_loss_brl') }} as {{ name }}relative_sd,
        {% endfor %}
        power(sum(sectors.random_loss_brl * sectors.relative_sd), 2) as joint_variance,
        count(*) filter (where sectors.relative_sd > 0 and sectors.modality_key is null) > 1
        and not bool_or(covariances.is_in_matrix) as has_independent_sectors,
        bool_or(sectors.has_write_off_rule) as has_write_off_rule
    from {{ ref('int_risk__sectors') }} as sectors
    inner join {{ ref('int_risk__covariances') }} as covariances
        on sectors.portfolio = covariances.portfolio and sectors.sector = covariances.sector
    group by sectors.portfolio
)

select
    quantiles.portfolio,
    quantiles.confidence,
    portfolios.exposure_brl,
    portfolios.certain_loss_brl + portfolios.random_loss_brl as expected_loss_brl,
    sqrt(coalesce(variances.own_variance + variances.systematic_variance, 0)) as loss_sd_brl,
    portfolios.certain_loss_brl + quantiles.random_var_brl as var_brl,
    portfolios.certain_loss_brl + quantiles.random_shortfall_brl as expected_shortfall_brl,
    quantiles.economic_capital_brl,
    portfolios.certain_loss_brl,
    quantiles.loss_unit_brl,
    errors.banding_error,
    portfolios.performing_brl,
    portfolios.exposure_brl - portfolios.performing_brl as defaulted_brl,
    portfolios.guarantees_brl,
    portfolios.undrawn_brl,
    irb.irb_capital_brl,
    portfolios.pd_basis,
    portfolios.lgd_basis,
    coalesce(variances.volatility_basis, 'none') as volatility_basis,
    portfolios.placeholder_share,
    variances.systematic_variance / (variances.own_variance + variances.systematic_variance) as systematic_share,
    variances.flat_sector_share,
    variances.relative_sd,
    variances.low_relative_sd,
    variances.high_relative_sd,
    case
        when variances.has_write_off_rule then 'write_off_rule'
        when variances.has_independent_sectors then 'independent_sectors'
    end as flags,
    portfolios.securities_brl,
    sqrt(coalesce(variances.own_variance + variances.joint_variance, 0)) as joint_loss_sd_brl,
    portfolios.source,
    portfolios.institution,
    portfolios.scope,
    portfolios.past_month
from {{ ref('int_risk__quantiles') }} as quantiles
inner join {{ ref('int_risk__portfolios') }} as portfolios on quantiles.portfolio = portfolios.portfolio
left join variances on quantiles.portfolio = variances.portfolio
left join {{ ref('int_risk__banding_errors') }} as errors on quantiles.grid_id = errors.grid_id
left join {{ ref('int_risk__irb') }} as irb on quantiles.portfolio = irb.portfolio
