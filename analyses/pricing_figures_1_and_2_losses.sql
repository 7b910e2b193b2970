-- Britto and Cerri, figures 1 and 2: each tape's loss distribution, in steps of a hundredth of its expected loss.

select
    losses.portfolio,
    round(100 * losses.loss_brl / risk.expected_loss_brl) / 100 * risk.expected_loss_brl as loss_brl,
    sum(losses.probability) as probability
from {{ ref('loss_distribution') }} as losses
inner join {{ ref('portfolio_risk') }} as risk on losses.portfolio = risk.portfolio and risk.confidence = 0.95
where risk.source = 'portfolios' and risk.expected_loss_brl > 0
group by all
order by all
