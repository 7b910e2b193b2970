-- Exposures in whole loss units, each band with its expected defaults: expected loss over size. Britto and Cerri,
-- section 3.1. Ours: an exposure between two bands splits its expected loss between them, which keeps the mean and the
-- variance. The csfb convention rounds up. Band 0 holds the large exposures that a grid leaves out.

with exposures as (
    select
        grids.grid_id,
        grids.portfolio,
        exposures.sector,
        exposures.size_brl > grids.largest_brl as is_left_out,
        -- To nine decimals, at a fraction of the cost of round().
        floor(1e9 * exposures.size_brl / grids.loss_unit_brl + 0.5) / 1e9 as units,
        case when grids.is_csfb then ceil(units) else greatest(1, floor(units)) end as lower_band,
        greatest(0, units - lower_band) as upper_share,
        exposures.random_loss_brl / grids.loss_unit_brl as loss
    from {{ ref('int_risk__grids') }} as grids
    inner join {{ ref('int_risk__sector_exposures') }} as exposures on grids.portfolio = exposures.portfolio
),

halves as (
    select
        grid_id,
        portfolio,
        sector,
        case when is_left_out then 0 else cast(lower_band as bigint) end as lower_band,
        sum(case when is_left_out then loss / units else loss * (1 - upper_share) / lower_band end) as lower_defaults,
        sum(case when not is_left_out then loss * upper_share / (lower_band + 1) end) as upper_defaults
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
    bands.sector,
    bands.band,
    sum(bands.defaults) as expected_defaults,
    sectors.relative_variance
from bands
inner join {{ ref('int_risk__sectors') }} as sectors
    on bands.portfolio = sectors.portfolio and bands.sector = sectors.sector
where bands.defaults > 0
group by all
