-- All that a portfolio's price assumes. A tax that pricing/ leaves open is the statutory one of that kind of lender in
-- the book's month. A modality that BNDES funds is on-lending, unless pricing/ says otherwise.

{% set taxes = ['pis', 'cofins', 'irpj', 'csll'] %}

select
    books.portfolio,
    books.confidence,
    books.institution,
    books.scope,
    books.past_month,
    books.filed_month,
    books.lender_kind,
    books.is_kind_known,
    books.admin_cost_brl,
    costs.* exclude (costs.portfolio),
    books.fees_brl,
    books.fees_pct_aa,
    books.provision_pct,
    books.spread_pct_aa,
    coalesce(books.on_lending, contains(books.scope, 'BNDES'), false) as on_lending,
    books.book_month,
    books.provision_floor_pct,
    books.capital_basis,
    books.risk_weight_pct,
    coalesce(books.capital_ratio_pct, law.capital_ratio_pct) as capital_ratio_pct,
    {{ taxes_in_force('books', 'law') }},
    rates.* exclude (rates.portfolio),
    nullif(array_to_string([
        rate for rate in law.from_memory if case split_part(rate, '_', 1)  -- noqa: RF02
            {% for tax in taxes %}
                when '{{ tax }}' then books.{{ tax }}_pct is null
            {% endfor %}
        end
    ], ', '), '') as rates_from_memory
from {{ ref('int_pricing__books') }} as books
left join {{ ref('int_pricing__admin_costs') }} as costs on books.portfolio = costs.portfolio
left join {{ ref('int_pricing__rates') }} as rates on books.portfolio = rates.portfolio
left join {{ ref('int_lenders__tax_rates') }} as law
    on books.book_month = law.reference_month and books.lender_kind = law.lender_kind
