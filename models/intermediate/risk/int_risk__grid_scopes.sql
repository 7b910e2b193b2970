-- Ours. Losses are computed on a grid of equal steps, and one giant exposure would make the steps too coarse for the
-- small ones. So besides the grid for the whole portfolio, finer grids cover only the exposures up to some size. A
-- finer grid is exact for losses below the smallest exposure that it leaves out. It is kept if its expected loss lies
-- in that range and it is about four times narrower than the last.

with octaves as (
    select
        exposures.portfolio,
        sectors.factor,
        sectors.relative_variance,
        floor(log2(exposures.size_brl)) as octave,
        min(exposures.size_brl) as smallest,
        max(exposures.size_brl) as largest,
        sum(exposures.random_loss_brl) as loss,
        sum(exposures.random_loss_brl * exposures.size_brl) as square
    from {{ ref('int_risk__exposures') }} as exposures
    inner join {{ ref('int_risk__covariances') }} as sectors
        on exposures.portfolio = sectors.portfolio and exposures.sector = sectors.sector
    where exposures.random_loss_brl > 0
    group by all
),

cuts as (
    select
        portfolio,
        octave,
        max(largest) as largest_brl,
        lead(min(smallest)) over (partition by portfolio order by octave) as valid_below_brl
    from octaves
    group by portfolio, octave
),

sectors as (
    select
        cuts.portfolio,
        cuts.largest_brl,
        cuts.valid_below_brl,
        min(octaves.smallest) as smallest,
        sum(octaves.loss) as sector_loss,
        sum(octaves.square) + octaves.relative_variance * power(sector_loss, 2) as sector_variance,
        octaves.relative_variance * sector_loss as tail_scale
    from cuts
    inner join octaves on cuts.portfolio = octaves.portfolio and cuts.octave >= octaves.octave
    group by cuts.portfolio, cuts.largest_brl, cuts.valid_below_brl, octaves.factor, octaves.relative_variance
),

books as (
    select
        portfolio,
        largest_brl,
        valid_below_brl,
        min(smallest) as smallest_brl,
        sum(sector_loss) as random_loss_brl,
        sum(sector_variance) as variance,
        -- About as wide as the losses that have any chance: a normal body, the largest loans, and a gamma tail.
        16 * sqrt(variance) + 5 * largest_brl + 25 * max(tail_scale) as width_brl
    from sectors
    group by portfolio, largest_brl, valid_below_brl
),

steps as (
    select
        *,
        round(log(4, max(width_brl) over (partition by portfolio) / width_brl)) as narrowing
    from books
    where valid_below_brl is null or (
            valid_below_brl > random_loss_brl and not {{ is_csfb() }} and {{ var('creditrisk_loss_unit_brl') }} = 0
        )
)

select * exclude (narrowing)
from steps
qualify largest_brl = max(largest_brl) over (partition by portfolio, narrowing)
