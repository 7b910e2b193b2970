-- Each portfolio's totals. The 1997 examples take a hundredth of the largest exposure, rounded up, as the loss unit.

select
    portfolio,
    origin,
    sum(exposure_brl) as exposure_brl,
    sum(certain_loss_brl) as certain_loss_brl,
    sum(random_loss_brl) as random_loss_brl,
    case when {{ is_csfb() }} then ceil(max(size_brl) / 100) end as csfb_unit_brl
from {{ ref('int_risk__exposures') }}
group by all
