-- Ours. The monthly rate is funding plus the margin, plus the upfront cost less the fee, after indirect taxes, spread
-- over the balances that survive, discounted at funding. Those balances depend on the rate, so it is found by repeating
-- this step. A rate above 100% a month, or below zero, is no rate. A quote that runs past a change of tax is priced a
-- second time, wholly under the later law.

with recursive later as (
    select
        * replace (
            {% for name in ['pis_cofins_rate', 'cbs_ibs_rate', 'income_tax_rate'] %}
                later_{{ name }} as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        )
    from {{ ref('int_quotes__funding') }}
    where later_law_date is not null
),

laws as (
    select
        *,
        false as is_later
    from {{ ref('int_quotes__funding') }}
    union all
    select
        * replace ({{ quote_margin() }} as margin_pct_am),
        true as is_later
    from later
),

steps as (
    select
        *,
        {{ monthly('funding_pct_aa') }} / 100 as funding,
        funding + margin_pct_am / 100 as rate,
        (upfront_cost_brl - fee_brl + {{ cbs_ibs_share() }} * (fee_brl - {{ deductible(0, 'upfront_cost_brl') }}))
        / amount / {{ after_indirect_taxes() }} as upfront,
        cast(null as double) as worth,
        if(upfront_cost_brl = 0 and fee_brl = 0, 0e0, 1e0) as change,
        0 as step
    from laws
    union all
    select
        * exclude (next_worth, next_rate) replace (
            next_rate as rate, next_worth as worth, abs(next_rate - rate) as change, step + 1 as step
        )
    from (
        select
            *,
            {{ over_months(
                opening_balance('rate', 't') ~ ' * power(1 - hazard_pct_am / 100, t - 1) / power(1 + funding, t)'
            ) }} as next_worth,
            funding + margin_pct_am / 100 + upfront / next_worth as next_rate
        from steps
        where change > 1e-12 and step < 200 and rate between -0.5 and 2
    )
),

solved as (
    select
        * exclude (rate, upfront, change, step),
        case when change <= 1e-12 and rate between 0 and 1 and pd < 1 then rate end as rate
    from steps
    where not coalesce(change > 1e-12 and step < 200 and rate between -0.5 and 2, false)
)

select
    * exclude (is_later),
    max(rate) filter (where is_later) over (partition by quote) as later_rate
from solved
qualify not is_later
