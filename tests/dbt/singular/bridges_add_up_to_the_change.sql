-- The causes are summed from single loans, and the history from classes of them. They must tell the same change.

with levels as (
    select
        reference_month,
        portfolio,
        unnest(['exposure', 'expected_loss', 'capital']) as measure,
        unnest([exposure_brl, expected_loss_brl, economic_capital_brl]) as level_brl
    from {{ ref('portfolio_history') }}
)

select
    bridge.reference_month,
    bridge.portfolio,
    bridge.measure
from {{ ref('portfolio_bridge') }} as bridge
left join levels as later on {{ same_values('bridge', 'later', ['reference_month', 'portfolio', 'measure']) }}
left join levels as earlier
    on bridge.previous_month = earlier.reference_month
        and {{ same_values('bridge', 'earlier', ['portfolio', 'measure']) }}
group by bridge.reference_month, bridge.portfolio, bridge.measure, earlier.level_brl, later.level_brl
having not coalesce(
        abs(coalesce(earlier.level_brl, 0) + sum(bridge.amount_brl) - coalesce(later.level_brl, 0))
        < 0.01 + 1e-9 * greatest(abs(earlier.level_brl), abs(later.level_brl), 0),
        false
    )
