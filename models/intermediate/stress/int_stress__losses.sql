-- Ours. Each portfolio's expected loss and capital under each stress, and under `none`. The confidence is that of its
-- price, or else that of its contributions. `year_loss_brl` leaves out the loans that were already in default.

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
)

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
