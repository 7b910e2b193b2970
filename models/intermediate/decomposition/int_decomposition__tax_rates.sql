-- The year's mean tax rates of each ICC: those of each kind of lender in it, weighted by its balance. Ours: a lender of
-- unknown kind, and a year without accounts, is taxed as a bank.

with months as (
    select distinct
        reference_month,
        year(reference_month) as year,
        method,
        institution
    from {{ ref('int_decomposition__months') }}
)

select
    months.year,
    months.method,
    {% for name in ['pis_pct', 'cofins_pct', 'cbs_ibs_share_pct', 'irpj_pct', 'csll_pct', 'jcp_irrf_pct'] %}
        {{ weighted_mean('taxes.' ~ name, 'coalesce(kinds.balance_months, 1)') }} as {{ name }},
    {% endfor %}
    months.institution,
    {{ all_rates('taxes.from_memory') }} as from_memory
from months
left join {{ ref('int_decomposition__lender_mix') }} as kinds
    on {{ same_values('months', 'kinds', ['year', 'method', 'institution']) }}
inner join {{ ref('int_lenders__tax_rates') }} as taxes
    on months.reference_month = taxes.reference_month and coalesce(kinds.lender_kind, 'bank') = taxes.lender_kind
group by all
