-- One grid for each stressed portfolio, with a unit chosen as in int_risk__grids. Factors keep their relative variance,
-- which is exact unless the stress shifts the weights of correlated sectors.

with factors as (
    select
        exposures.portfolio,
        exposures.stress,
        max(exposures.size_brl) as largest_brl,
        sum(exposures.random_loss_brl) as loss_brl,
        sum(exposures.random_loss_brl * exposures.size_brl) + sectors.relative_variance * power(loss_brl, 2) as variance
    from {{ ref('int_stress__exposures') }} as exposures
    inner join {{ ref('int_risk__covariances') }} as sectors
        on exposures.portfolio = sectors.portfolio and exposures.sector = sectors.sector
    where exposures.random_loss_brl > 0
    group by exposures.portfolio, exposures.stress, sectors.factor, sectors.relative_variance
)

select
    row_number() over (order by portfolio, stress) as grid_id,
    portfolio,
    stress,
    max(largest_brl) as largest_brl,
    {{ fine_unit(
        '(16 * sqrt(sum(variance)) + 5 * max(largest_brl)) / ' ~ var('creditrisk_grid_points'),
        '0', 'sum(variance)', 'sum(loss_brl)'
    ) }} as loss_unit_brl,
    false as is_csfb
from factors
group by portfolio, stress
