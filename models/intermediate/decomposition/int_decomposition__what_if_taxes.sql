-- The mean tax rates that each ICC's lenders would pay under the law of a year that some what-if names.

with years as (
    select distinct taxes_as_in_year from {{ ref('int_decomposition__what_ifs') }}
)

select
    kinds.year,
    kinds.method,
    kinds.institution,
    years.taxes_as_in_year,
    {% for name in ['pis_pct', 'cofins_pct', 'cbs_ibs_share_pct', 'irpj_pct', 'csll_pct', 'jcp_irrf_pct'] %}
        {{ weighted_mean('taxes.' ~ name, 'kinds.balance_months') }} as {{ name }},
    {% endfor %}
    {{ taxes_from_memory(all_rates('taxes.from_memory')) }} as rates_from_memory
from {{ ref('int_decomposition__lender_mix') }} as kinds
inner join {{ ref('int_lenders__tax_rates') }} as taxes on kinds.lender_kind = taxes.lender_kind
inner join years on year(taxes.reference_month) = years.taxes_as_in_year
where kinds.year != years.taxes_as_in_year
group by all
