-- An exposure's part of the variance is its expected loss times (its size + its sector's covariance). CreditRisk+
-- (1997), appendix A13; the csfb convention takes sizes rounded up, at the unscaled pd. Its part of the expected
-- shortfall is its expected loss times the chance of the tail given its default, over the tail's probability (Haaf and
-- Tasche). An exposure that the VaR's grid leaves out is larger than the VaR, so that chance is one.

with grids as (
    select
        grids.*,
        1 - quantiles.confidence as tail_probability
    from {{ ref('int_risk__quantiles') }} as quantiles
    inner join {{ ref('int_risk__grids') }} as grids on quantiles.grid_id = grids.grid_id
    where quantiles.is_shared
),

banded as (
    select
        exposures.*,
        sectors.factor,
        grids.grid_id,
        grids.tail_probability,
        {{ banding('exposures', 'grids') }},
        case when grids.is_csfb then lower_band * grids.loss_unit_brl else exposures.size_brl end as banded_brl,
        exposures.random_loss_brl * banded_brl / nullif(exposures.size_brl, 0) * (banded_brl + sectors.covariance_brl)
            as variance
    from {{ ref('int_risk__exposures') }} as exposures
    left join grids on exposures.portfolio = grids.portfolio
    left join {{ ref('int_risk__covariances') }} as sectors
        on exposures.portfolio = sectors.portfolio and exposures.sector = sectors.sector
    where exposures.past_month is null
),

parts as (
    select
        banded.portfolio,
        banded.obligor,
        banded.rating,
        banded.modality_key,
        banded.is_part,
        banded.exposure_brl,
        banded.performing_brl,
        banded.at_risk_brl,
        banded.certain_loss_brl,
        banded.random_loss_brl,
        coalesce(banded.variance, 0) as variance,
        coalesce(banded.random_loss_brl / banded.tail_probability * (
            (1 - banded.upper_share) * coalesce(below.tail_chance, 1)
            + banded.upper_share * coalesce(above.tail_chance, 1)
        ), 0) as random_shortfall_brl
    from banded
    left join {{ ref('int_risk__tail_chances') }} as below
        on banded.grid_id = below.grid_id and banded.factor = below.sector and banded.lower_band = below.band
    left join {{ ref('int_risk__tail_chances') }} as above
        on banded.grid_id = above.grid_id and banded.factor = above.sector and banded.lower_band + 1 = above.band
)

-- Most obligors have one row, which needs no summing.
select * exclude (is_part) from parts  -- noqa: AM07
where not is_part
union all by name
select
    portfolio,
    obligor,
    rating,
    modality_key,
    sum(exposure_brl) as exposure_brl,
    sum(performing_brl) as performing_brl,
    sum(at_risk_brl) as at_risk_brl,
    sum(certain_loss_brl) as certain_loss_brl,
    sum(random_loss_brl) as random_loss_brl,
    sum(variance) as variance,
    sum(random_shortfall_brl) as random_shortfall_brl
from parts
where is_part
group by all
