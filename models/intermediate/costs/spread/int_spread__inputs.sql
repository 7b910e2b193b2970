-- The symbols of the spread's formulas, as fractions a month. Free loans bear their Aumann-Shapley share of personnel
-- and operating costs (Costa and Nakane, section III.5.1); the older method gave credit its share of revenue.
-- Ours: reserves on time deposits, and the additional ones, earn Selic. Without a 3050, IOF is taken out of the rate.
-- In published rates it is the nation's for those modalities, and in any other the daily rate's mean for PF and PJ.

with banks as (
    select
        rates.*,
        panel.cost_brl * (panel.trab_share + panel.ope_share) / 12 as monthly_cost,
        prices.allocated_share,
        prices.quantity_brl
    from {{ ref('int_spread__rates') }} as rates
    inner join {{ ref('int_costs__panel') }} as panel
        on rates.year = panel.year and rates.institution = panel.institution
    inner join {{ ref('int_costs__prices') }} as prices
        on rates.year = prices.year and rates.institution = prices.institution and prices.product = 'livre'
    where prices.unit_cost is not null
)

select
    banks.year,
    banks.institution,
    unnest(['aumann_shapley', 'revenue']) as allocation,
    unnest([
        banks.monthly_cost * banks.allocated_share / banks.quantity_brl,
        banks.monthly_cost * banks.revenue_share / nullif(banks.credit_brl, 0)
    ]) as ta,
    banks.term_months as n,
    {{ monthly('banks.funding_pct_aa') }} / 100 as icap,
    banks.default_pct_am / 100 as ti,
    banks.demand_to_time as a,
    law.fgc_pct_am / 100 as x,
    (law.time_reserves_pct + law.additional_time_reserves_pct) / 100 as rp,
    (law.demand_reserves_pct + law.additional_demand_reserves_pct) / 100 as rv,
    {{ monthly('banks.selic_pct_aa') }} / 100 as icp,
    icp * law.additional_demand_reserves_pct / 100 / rv as icv,
    coalesce(power(1 + banks.iof_pct_am / 100, banks.term_months) - 1, (
        (law.iof_pj_pct_ad + coalesce(banks.pf_share, 0.5) * (law.iof_pf_pct_ad - law.iof_pj_pct_ad))
        * least(banks.term_months * 365 / 12, law.iof_max_days)
    ) / 100) as iof_rate,
    (1 + banks.rate_pct_am / 100)
    / case when banks.rate_basis = '3050' then 1 else power(1 + iof_rate, 1 / banks.term_months) end - 1 as iemp,
    (law.pis_pct + law.cofins_pct) / 100 as pis_cofins_rate,
    law.cbs_ibs_pct / 100 as cbs_ibs_rate,
    (law.irpj_pct + law.csll_pct) / 100 as income_tax_rate
from banks
inner join {{ ref('int_series__statutory_rates') }} as law on banks.reference_month = law.reference_month
