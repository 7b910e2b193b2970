-- Exposures in whole loss units, each band with its expected defaults: expected loss over size. Britto and Cerri,
-- section 3.1. Ours: an exposure between two bands splits its expected loss between them, which keeps the mean and the
-- variance. The csfb convention rounds up. Band 0 holds the large exposures that a grid leaves out.

with exposures as (
    select
        grids.grid_id,
        grids.portfolio,
        exposures.sector,
        {{ banding('exposures', 'grids') }},
        exposures.random_loss_brl / grids.loss_unit_brl as loss
    from {{ ref('int_risk__grids') }} as grids
    inner join {{ ref('int_risk__exposures') }} as exposures on grids.portfolio = exposures.portfolio
    where exposures.random_loss_brl > 0
),

halves as (
    select
        grid_id,
        portfolio,
        sector,
        lower_band,
        sum(case when lower_band = 0 then loss / units else loss * (1 - upper_share) / lower_band end)
            as lower_defaults,
        sum(loss * upper_share / (lower_band + 1)) as upper_defaults
    from exposures
    group by all
),

bands as (
    select
        grid_id,
        portfolio,
        sector,
        unnest([lower_band, lower_band + 1]) as band,
        unnest([lower_defaults, upper_defaults]) as defaults
    from halves
)

select
    bands.grid_id,
    bands.portfolio,
    sectors.factor as sector,
    bands.band,
    sum(bands.defaults) as expected_defaults,
    sectors.relative_variance
from bands
inner join {{ ref('int_risk__covariances') }} as sectors
    on bands.portfolio = sectors.portfolio and bands.sector = sectors.sector
where bands.defaults > 0
group by all
