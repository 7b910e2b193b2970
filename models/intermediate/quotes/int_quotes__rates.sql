-- Ours. Each quote with the rate that it requires, and the contract's own rate, which is the offer if there is one. A
-- rate above 100% a month, or below zero, is no rate, and the fault then says what stood in its way. An offer's surplus
-- after all taxes is given as a return on its capital beyond the target, and in reais of today over the loan's life.

with solved as (
    select * from {{ ref('int_quotes__solved') }}
)

select
    quotes.* replace (
        case
            when quotes.fault is not null then quotes.fault
            when quotes.pd >= 1 then 'uncovered_loss'
            when required.rate is not null or required.last_rate is null then null
            when required.last_rate < 0 then 'negative_rate'
            when quotes.hazard_pct_am * quotes.lgd > 100 * required.last_rate / 2 then 'uncovered_loss'
            else 'uncovered_cost'
        end as fault
    ),
    {{ monthly('quotes.funding_pct_aa', months_a_year()) }} / 100 as funding,
    required.rate,
    required.life as worth,
    required.principal,
    case when required.rate is not null then required.spread end as spread,
    100 * required.hazard as mean_hazard_pct_am,
    later.rate as later_rate,
    offered.quote is not null as is_offer,
    if(is_offer, offered.rate, required.rate) as contract_rate,
    if(is_offer, offered.surplus, 0 * required.rate) * {{ after_indirect_taxes() }} * (1 - quotes.income_tax_rate)
        as net_surplus,
    net_surplus * coalesce(offered.life * offered.principal, 0) as surplus_brl,
    quotes.target_pct_am + 100 * net_surplus / nullif(quotes.capital_share, 0) as achieved_pct_am
from {{ ref('int_quotes__funding') }} as quotes
{% for name in ['required', 'later', 'offered'] %}
    left join solved as {{ name }} on quotes.quote = {{ name }}.quote and {{ name }}.purpose = '{{ name }}'
{% endfor %}
