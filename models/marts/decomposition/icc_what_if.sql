-- Ours. The total ICC that would leave the margin as it is after a change in funding, default or taxes. The taxable
-- result is grossed up to the new income tax, and PIS and Cofins are charged on the new margin. Volumes do not move.

with base as (
    select
        costs.*,
        tax.result_brl,
        margins.rates_from_memory,
        costs.interest_brl - costs.iof_brl - costs.funding_brl - costs.pis_brl - costs.cofins_brl - tax.result_brl
            as other_costs_brl
    from {{ ref('int_decomposition__costs') }} as costs
    inner join {{ ref('int_decomposition__income_tax') }} as tax
        on {{ same_values('costs', 'tax', ['year', 'method', 'institution', 'segment']) }}
    left join {{ ref('int_decomposition__lines') }} as margins
        on {{ same_values('costs', 'margins', ['year', 'method', 'institution', 'segment']) }}
            and margins.item = 'retained_margin'
    where costs.segment = 'total' and costs.method is distinct from 'booked' and tax.result_brl is not null
),

changed as (
    select
        base.*,
        scenarios.scenario,
        100 - base.irpj_pct - base.csll_pct as kept_pct,
        base.result_brl
        * case when base.result_brl > 0 then kept_pct / (kept_pct - scenarios.income_tax_change_pp) else 1 end
        + base.other_costs_brl + base.default_cost_brl * scenarios.default_change_pct / 100 as net_margin_brl,
        net_margin_brl / (1 - (base.pis_pct + base.cofins_pct + scenarios.pis_cofins_change_pp) / 100)
        + base.iof_brl * (1 + scenarios.iof_change_pct / 100)
        + base.funding_brl + base.mean_balance_brl * scenarios.funding_change_pp / 100 as new_interest_brl
    from base
    cross join {{ ref('what_if_scenarios') }} as scenarios
)

select
    cast(year as integer) as year,
    method,
    institution,
    scenario,
    100 * interest_brl / mean_balance_brl as adjusted_icc_pct_aa,
    100 * new_interest_brl / mean_balance_brl as scenario_icc_pct_aa,
    scenario_icc_pct_aa - adjusted_icc_pct_aa as change_pp,
    {{ is_synthetic() }} as is_synthetic,
    rates_from_memory
from changed
