-- How much banding changed each grid's standard deviation.

with sectors as (
    select
        grid_id,
        sum(expected_defaults * band * band) + relative_variance * power(sum(expected_defaults * band), 2) as variance
    from {{ ref('int_risk__bands') }}
    group by grid_id, sector, relative_variance
)

select
    grids.grid_id,
    grids.loss_unit_brl * sqrt(sum(sectors.variance) / grids.variance) - 1 as banding_error
from {{ ref('int_risk__grids') }} as grids
inner join sectors on grids.grid_id = sectors.grid_id
group by grids.grid_id, grids.loss_unit_brl, grids.variance
