-- Ours. The total ICC that would leave the margin as it is after a change in funding, default or taxes. The taxable
-- result is grossed up to the new income tax, and indirect taxes are charged on the new margin. Volumes do not move.
-- Where CBS and IBS apply, a change in PIS and Cofins is taken as one in their rate.

with errors as (
    select
        year,
        method,
        institution,
        {{ all_flags(flags_among('flags', ['negative_cost', 'share_out_of_range'])) }} as flags
    from {{ ref('icc_decomposition') }}
    where segment = 'total'
    group by year, method, institution
),

base as (
    select
        costs.* replace (concat_ws(', ', costs.flags, errors.flags) as flags),
        tax.result_brl,
        margins.rates_from_memory,
        margins.is_part_year,
        costs.interest_brl - costs.iof_brl - costs.funding_brl - costs.pis_brl - costs.cofins_brl - tax.result_brl
        - coalesce(costs.cbs_ibs_brl, 0) as other_costs_brl
    from {{ ref('int_decomposition__costs') }} as costs
    inner join {{ ref('int_decomposition__income_tax') }} as tax
        on {{ same_values('costs', 'tax', ['year', 'method', 'institution', 'segment']) }}
    left join {{ ref('int_decomposition__lines') }} as margins
        on {{ same_values('costs', 'margins', ['year', 'method', 'institution', 'segment']) }}
            and margins.item = 'retained_margin'
    left join errors on {{ same_values('costs', 'errors', ['year', 'method', 'institution']) }}
    where costs.segment = 'total' and costs.method is distinct from 'booked' and tax.result_brl is not null
),

ends as (
    select
        *,
        unnest(['central', 'low', 'high']) as range_end,
        unnest([default_cost_brl, default_low_brl, default_high_brl]) as ranged_default_brl
    from base
),

changed as (
    select
        ends.*,
        scenarios.scenario,
        100 - ends.irpj_pct - ends.csll_pct as kept_pct,
        ends.ranged_default_brl - ends.default_cost_brl as shift_brl,
        coalesce(ends.cbs_ibs_share, 0) as old_share,
        if(old_share > 0, old_share / (1 - old_share) + scenarios.pis_cofins_change_pp / 100, 0) as new_rate,
        if(ends.cbs_ibs_share_pct > 0, 0, scenarios.pis_cofins_change_pp) as added_pp,
        ends.result_brl - shift_brl * (1 - old_share) as ranged_result_brl,
        ranged_result_brl
        * case when ranged_result_brl > 0 then kept_pct / (kept_pct - scenarios.income_tax_change_pp) else 1 end
        + ends.other_costs_brl + shift_brl + ends.ranged_default_brl * scenarios.default_change_pct / 100
            as net_margin_brl,
        ends.ranged_default_brl * (1 + scenarios.default_change_pct / 100) as new_default_brl,
        (net_margin_brl - {{ cbs_ibs_share('new_rate') }} * {{ deductible('new_default_brl', 'administrative_brl') }})
        / (1 - (ends.pis_pct + ends.cofins_pct + added_pp) / 100 - {{ cbs_ibs_share('new_rate') }})
        + ends.iof_brl * (1 + scenarios.iof_change_pct / 100)
        + ends.funding_brl + ends.mean_balance_brl * scenarios.funding_change_pp / 100 as new_interest_brl
    from ends
    cross join {{ ref('what_if_scenarios') }} as scenarios
),

figures as (
    select
        cast(year as integer) as year,
        method,
        institution,
        scenario,
        100 * interest_brl / mean_balance_brl as adjusted_icc_pct_aa,
        100 * new_interest_brl / mean_balance_brl as scenario_icc_pct_aa,
        scenario_icc_pct_aa - adjusted_icc_pct_aa as change_pp,
        {{ is_synthetic() }} as is_synthetic,
        rates_from_memory,
        min(change_pp) over same_scenario as low_pp,
        max(change_pp) over same_scenario as high_pp,
        flags,
        is_part_year
    from changed
    window same_scenario as (partition by year, method, institution, scenario)
    qualify range_end = 'central'
)

{{ with_quality('figures', from_memory=true) }}
