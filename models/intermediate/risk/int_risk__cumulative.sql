-- Each grid's distribution function, as far as the grid is exact. A portfolio with nothing at risk has one outcome.

with points as (
    select
        grids.portfolio,
        grids.grid_id,
        grids.loss_unit_brl,
        grids.is_csfb,
        points.units * grids.loss_unit_brl as loss_brl,
        points.probability
    from {{ ref('int_risk__probabilities') }} as points
    inner join {{ ref('int_risk__grids') }} as grids on points.grid_id = grids.grid_id
    where coalesce(points.units * grids.loss_unit_brl < grids.valid_below_brl, true)
    union all by name
    select
        portfolio,
        0 as grid_id,
        false as is_csfb,
        0 as loss_brl,
        1 as probability
    from {{ ref('int_risk__portfolios') }}
    where random_loss_brl = 0
)

select
    *,
    sum(probability) over so_far as cumulative_probability,
    sum(probability * loss_brl) over so_far as cumulative_loss_brl
from points
window so_far as (partition by portfolio, grid_id order by loss_brl rows unbounded preceding)
