-- Ours. The monthly rate is funding plus the margin, plus the upfront cost less the fee, after PIS and Cofins, spread
-- over the balances that survive, discounted at funding. Those balances depend on the rate, so it is found by repeating
-- this step. A rate above 100% a month, or below zero, is no rate.

with recursive steps as (
    select
        *,
        {{ monthly('funding_pct_aa') }} / 100 as funding,
        funding + margin_pct_am / 100 as rate,
        if(upfront_cost_brl = fee_brl, 0e0, 1e0) as change,
        0 as step
    from {{ ref('int_quotes__funding') }}
    union all
    select * exclude (next_rate) replace (next_rate as rate, abs(next_rate - rate) as change, step + 1 as step)
    from (
        select
            *,
            funding + margin_pct_am / 100 + (upfront_cost_brl - fee_brl) / amount / (1 - pis_cofins_rate)
            / {{ over_months(
                opening_balance('rate', 't') ~ ' * power(1 - hazard_pct_am / 100, t - 1) / power(1 + funding, t)'
            ) }} as next_rate
        from steps
        where change > 1e-12 and step < 200 and rate between -0.5 and 2
    )
)

select
    * exclude (rate, change, step),
    case when change <= 1e-12 and rate between 0 and 1 and pd < 1 then rate end as rate
from steps
where not coalesce(change > 1e-12 and step < 200 and rate between -0.5 and 2, false)
