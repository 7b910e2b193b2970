-- Each exposure's expected loss, spread over sectors by its weights. What no sector takes is specific risk, as is a
-- sector of that name. A tape without sector columns, and a 3040 portfolio, are one common sector.

with weighted as (
    select
        loans.portfolio,
        loans.obligor,
        coalesce(weights.sector, 'common') as sector,
        sum(coalesce(weights.sector_weight, 1) * loans.random_loss_brl) as random_loss_brl,
        sum(coalesce(weights.sector_weight, 1) * loans.loss_volatility_brl) as loss_volatility_brl
    from {{ ref('int_risk__tape_loans') }} as loans
    left join {{ ref('raw_portfolios__weights') }} as weights
        on loans.document_id = weights.document_id and loans.line = weights.line
            and loans.sheet is not distinct from weights.sheet
    where not loans.has_sectors or weights.sector not in ('specific', 'especifico')
    group by all
),

exposures as (
    select * from {{ ref('int_risk__exposures') }}
    where random_loss_brl > 0
),

systematic as (
    select
        exposures.exposure_id,
        weighted.sector,
        weighted.random_loss_brl,
        weighted.loss_volatility_brl
    from exposures
    inner join weighted on exposures.portfolio = weighted.portfolio and exposures.obligor = weighted.obligor
    union all
    select
        exposure_id,
        'common' as sector,
        random_loss_brl,
        loss_volatility_brl
    from exposures
    where origin = '3040'
),

sectors as (
    select * from systematic
    union all
    select
        exposures.exposure_id,
        'specific' as sector,
        exposures.random_loss_brl - coalesce(sum(systematic.random_loss_brl), 0) as random_loss_brl,
        0 as loss_volatility_brl
    from exposures
    left join systematic on exposures.exposure_id = systematic.exposure_id
    group by exposures.exposure_id, exposures.random_loss_brl
)

select
    sectors.*,
    exposures.portfolio,
    exposures.size_brl
from sectors
inner join exposures on sectors.exposure_id = exposures.exposure_id
where sectors.random_loss_brl > 1e-12 * exposures.random_loss_brl
