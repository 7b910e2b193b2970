-- Ours. Each segment's default cost and tax rates in each what-if, at both ends of the write-off rule's range and
-- between them. Another year's default is the same points of this year's balance. A change in points comes on top of
-- another year's figure, and takes no tax below zero. Where CBS and IBS apply, a change in PIS and Cofins is one in
-- their rate.

with ends as (
    select
        costs.*,
        tax.result_brl,
        tax.taxable_brl,
        unnest(['central', 'low', 'high']) as range_end,
        unnest([costs.default_cost_brl, costs.default_low_brl, costs.default_high_brl]) as old_default_brl
    from {{ ref('int_decomposition__costs') }} as costs
    inner join {{ ref('int_decomposition__income_tax') }} as tax
        on {{ same_values('costs', 'tax', ['year', 'method', 'institution', 'segment']) }}
    where costs.method is distinct from 'booked'
),

joined as (
    select
        ends.*,
        what_ifs.* exclude (what_ifs.segment),
        coalesce(what_ifs.taxes_as_in_year != ends.year, false) as has_other_law,
        if(has_other_law, law.pis_pct + law.cofins_pct, ends.pis_pct + ends.cofins_pct) as law_pis_cofins_pct,
        if(has_other_law, law.cbs_ibs_share_pct, coalesce(ends.cbs_ibs_share_pct, 0)) / 100 as law_share,
        if(has_other_law, law.irpj_pct + law.csll_pct, ends.irpj_pct + ends.csll_pct) as law_income_tax_pct,
        if(has_other_law, law.jcp_irrf_pct, ends.jcp_irrf_pct) as new_jcp_irrf_pct,
        law.rates_from_memory,
        if(
            what_ifs.default_as_in_year is null, ends.old_default_brl,
            past.old_default_brl / past.mean_balance_brl * ends.mean_balance_brl
        ) * (1 + coalesce(what_ifs.default_change_pct, 0) / 100) as new_default_brl
    from ends
    inner join {{ ref('int_decomposition__what_ifs') }} as what_ifs on ends.segment = what_ifs.segment
    left join ends as past
        on {{ same_values('ends', 'past', ['method', 'institution', 'segment', 'range_end']) }}
            and what_ifs.default_as_in_year = past.year
    left join {{ ref('int_decomposition__what_if_taxes') }} as law
        on {{ same_values('ends', 'law', ['year', 'method', 'institution']) }}
            and what_ifs.taxes_as_in_year = law.taxes_as_in_year
    where ends.result_brl is not null
)

select
    *,
    {{ not_below_zero('law_pis_cofins_pct + if(law_share > 0, 0, coalesce(pis_cofins_change_pp, 0))') }}
        as new_pis_cofins_pct,
    if(law_share > 0, greatest(0, law_share / (1 - law_share) + coalesce(pis_cofins_change_pp, 0) / 100), 0)
        as new_cbs_ibs_rate,
    {{ not_below_zero('law_income_tax_pct + coalesce(income_tax_change_pp, 0)') }} as new_income_tax_pct
from joined
