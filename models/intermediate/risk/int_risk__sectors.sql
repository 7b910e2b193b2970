-- A sector's relative volatility is its weighted pd_sd over its weighted pd. CreditRisk+ (1997), appendix A7.
-- Under the csfb convention both are first scaled to keep the expected loss of exposures rounded up.

with exposures as (
    select
        exposures.*,
        coalesce(ceil(exposures.size_brl / portfolios.csfb_unit_brl), exposures.size_brl) as divisor
    from {{ ref('int_risk__sector_exposures') }} as exposures
    inner join {{ ref('int_risk__portfolios') }} as portfolios on exposures.portfolio = portfolios.portfolio
)

select
    portfolio,
    sector,
    sum(random_loss_brl) as random_loss_brl,
    power(sum(loss_volatility_brl / divisor) / sum(random_loss_brl / divisor), 2) as relative_variance,
    sum(random_loss_brl * size_brl) + relative_variance * power(sum(random_loss_brl), 2) as variance
from exposures
group by portfolio, sector
