-- Each quote with what it leaves open taken from the portfolio that it joins: its kind of lender, its target, its
-- provision, what pricing/ gives it, and the administrative cost and typed funding of the quote's modality there. A
-- modality's portfolio that is not priced stands for the lender's whole book. Statutory taxes are never inherited,
-- since the quote has its own date.

{% set names = [
    'confidence', 'opportunity_pct_aa', 'provision_pct', 'provision_floor_pct', 'capital_basis', 'risk_weight_pct',
    'capital_ratio_pct', 'pis_pct', 'cofins_pct', 'cbs_ibs_pct', 'irpj_pct', 'csll_pct'
] %}
{% set seeded = ['pis_pct', 'cofins_pct', 'irpj_pct', 'csll_pct'] %}

with placed as (
    select
        quotes.*,
        coalesce(priced.portfolio, {{ scr_portfolio('joined.institution', "'all'") }}) as book,
        coalesce(quotes.modality_key, joined.scope) as product
    from {{ ref('int_quotes__loans') }} as quotes
    left join {{ ref('int_risk__portfolios') }} as joined on quotes.portfolio = joined.portfolio
    left join {{ ref('int_pricing__books') }} as priced on quotes.portfolio = priced.portfolio
),

costs as (
    select
        portfolio,
        if(grouping(modality_key) = 1, 'all', modality_key) as product,
        100 * sum(admin_cost_brl) / sum(performing_brl) as cost_pct_aa
    from {{ ref('int_pricing__costs') }}
    group by portfolio, rollup(modality_key)
)

select
    placed.* exclude (placed.book, placed.product) replace (
        {% for name in names %}
            coalesce(placed.{{ name }}, books.{{ name }}{{ ', usual.' ~ name if name in seeded }}) as {{ name }},
        {% endfor %}
        coalesce(placed.target_raroc_pct, assumed.target_raroc_pct) as target_raroc_pct,
        coalesce(placed.lender_kind, case when books.is_kind_known then books.lender_kind end) as lender_kind,
        coalesce(placed.funding_pct_aa, typed.funding_pct_aa, books.funding_pct_aa) as funding_pct_aa,
        coalesce(placed.running_cost_pct_aa, own.cost_pct_aa, typed.admin_cost_pct_aa, whole.cost_pct_aa)
            as running_cost_pct_aa,
        placed.flags || list_distinct([
            case
                when assumed.admin_basis = 'national'
                    and coalesce(placed.running_cost_pct_aa, typed.admin_cost_pct_aa, typed.admin_cost_brl) is null
                    then 'national_admin_cost'
            end
        ]) as flags
    )
from placed
left join {{ ref('pricing_assumptions') }} as usual on true
left join {{ ref('int_pricing__books') }} as books on placed.book = books.portfolio
left join {{ ref('int_pricing__assumptions') }} as assumed on placed.book = assumed.portfolio
left join costs as own on placed.book = own.portfolio and placed.product = own.product
left join costs as whole on placed.book = whole.portfolio and whole.product = 'all'
left join {{ ref('stg_pricing__assumptions') }} as typed
    on placed.book = typed.portfolio
        and {{ names_modality('typed.modality', 'placed.product') }}
qualify row_number() over (partition by placed.quote order by length(typed.modality) desc) = 1
