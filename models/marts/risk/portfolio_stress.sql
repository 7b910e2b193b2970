-- Ours. Each portfolio's loss, capital and price under each stress, beside `none`. The confidence is that of its price,
-- or else that of its contributions. The stressed spread also pays for the borrowers that the stress sends into
-- default.

with books as (
    select
        risk.portfolio,
        risk.confidence,
        risk.expected_loss_brl,
        risk.economic_capital_brl,
        risk.expected_loss_brl - risk.certain_loss_brl as year_loss_brl
    from {{ ref('portfolio_risk') }} as risk
    left join {{ ref('int_pricing__portfolios') }} as priced on risk.portfolio = priced.portfolio
    where risk.confidence = coalesce(priced.confidence, {{ var('creditrisk_contribution_confidence') }})
        and risk.portfolio in (select stressed.portfolio from {{ ref('int_stress__exposures') }} as stressed)
),

points as (
    select
        grids.portfolio,
        grids.stress,
        points.units * grids.loss_unit_brl as loss_brl,
        sum(points.probability) over (partition by points.grid_id order by points.units) as cumulative
    from {{ ref('int_stress__probabilities') }} as points
    inner join {{ ref('int_stress__grids') }} as grids on points.grid_id = grids.grid_id
),

quantiles as (
    select
        points.portfolio,
        points.stress,
        min(points.loss_brl) as var_brl
    from points
    inner join books on points.portfolio = books.portfolio and {{ reaches('points.cumulative', 'books.confidence') }}
    group by all
),

results as (
    select
        exposures.portfolio,
        exposures.stress,
        books.confidence,
        sum(exposures.certain_loss_brl + exposures.new_loss_brl + exposures.random_loss_brl) as expected_loss_brl,
        coalesce(quantiles.var_brl, 0) - sum(exposures.random_loss_brl) as economic_capital_brl,
        sum(exposures.new_loss_brl + exposures.random_loss_brl) as year_loss_brl
    from {{ ref('int_stress__exposures') }} as exposures
    inner join books on exposures.portfolio = books.portfolio
    left join quantiles on exposures.portfolio = quantiles.portfolio and exposures.stress = quantiles.stress
    group by exposures.portfolio, exposures.stress, books.confidence, quantiles.var_brl
    union all by name
    select
        *,
        'none' as stress
    from books
)

select
    results.portfolio,
    results.stress,
    results.confidence,
    results.expected_loss_brl,
    results.economic_capital_brl,
    100 * {{ required_spread(
        'greatest(0, results.economic_capital_brl)', 'results.year_loss_brl + admin_cost_brl + provision_cost_brl'
    ) }} / nullif(priced.exposure_brl - results.year_loss_brl, 0) as required_spread_pct_aa,
    {{ is_synthetic() }} as is_synthetic
from results
left join {{ ref('int_pricing__portfolios') }} as priced on results.portfolio = priced.portfolio
