-- The distribution of a year's losses, loans already in default included. Britto and Cerri, equation 3 and figures 1
-- and 2. Small losses may come from a finer grid than large ones, so the steps between rows can widen.

with reaches as (
    select
        portfolio,
        grid_id,
        max(max(cumulative_probability)) over finer as finer_probability,
        max(max(loss_brl)) over finer as finer_loss_brl
    from {{ ref('int_risk__cumulative') }}
    where portfolio in (
            select books.portfolio from {{ ref('int_risk__portfolios') }} as books
            where books.past_month is null
        )
    group by portfolio, grid_id
    window finer as (partition by portfolio order by grid_id rows between unbounded preceding and 1 preceding)
),

points as (
    select
        points.portfolio,
        points.loss_brl + portfolios.certain_loss_brl as loss_brl,
        max(points.cumulative_probability) as cumulative_probability,
        max(points.loss_unit_brl) as loss_unit_brl
    from {{ ref('int_risk__cumulative') }} as points
    inner join reaches on points.portfolio = reaches.portfolio and points.grid_id = reaches.grid_id
    inner join {{ ref('int_risk__portfolios') }} as portfolios on points.portfolio = portfolios.portfolio
    where reaches.finer_loss_brl is null
        or (points.cumulative_probability > reaches.finer_probability and points.loss_brl > reaches.finer_loss_brl)
    -- Beside a huge certain loss, a double cannot tell one step from the next.
    group by all
),

figures as (
    select
        points.portfolio,
        points.loss_brl,
        points.cumulative_probability
        - lag(points.cumulative_probability, 1, 0) over (partition by points.portfolio order by points.loss_brl)
            as probability,
        points.cumulative_probability,
        points.loss_unit_brl,
        {{ is_synthetic() }} as is_synthetic,
        risk.flags
    from points
    left join {{ ref('portfolio_risk') }} as risk
        on points.portfolio = risk.portfolio and risk.confidence = {{ var('creditrisk_contribution_confidence') }}
)

{{ with_quality('figures') }}
