-- Ours. Shares each cost of a `published` cell among its products, by the keys that Estudo Especial 51 gives segments:
-- administrative cost by the margin over five years (VIII), FGC by the balance less on-lending (V), PIS and Cofins by
-- the year's margin (VII), and JCP by the balance (IX). Interest, funding, IOF and default are the product's own,
-- scaled to the cell's. A product that loses money bears no administrative cost, PIS or Cofins.

with cells as (
    select * from {{ ref('int_decomposition__costs') }}
    where method = 'published'
),

margins as (
    select
        *,
        interest_brl - iof_brl - funding_brl as margin_brl
    from {{ ref('int_decomposition__product_years') }}
),

products as (
    select
        margins.*,
        sum(earlier.margin_brl * earlier.months) as recent_brl
    from margins
    inner join margins as earlier
        on {{ same_values('margins', 'earlier', ['segment', 'product']) }}
            and margins.year - earlier.year between 0 and {{ var('decomposition_margin_years') }} - 1
    group by all
),

shared as (
    select
        products.year,
        products.segment,
        products.product,
        {% for name, key in [
            ('mean_balance', 'mean_balance'), ('interest', 'interest'), ('funding', 'funding'), ('iof', 'iof'),
            ('default_cost', 'default'), ('default_low', 'default'), ('default_high', 'default'),
            ('administrative', 'recent'), ('fgc', 'deposit_funded'), ('jcp', 'mean_balance'), ('margin', 'margin'),
        ] %}
            {% set part = not_below_zero('products.' ~ key ~ '_brl') %}
            cells.{{ name }}_brl * {{ share_of(part, 'products.mean_balance_brl', 'cell') }} as {{ name }}_brl,
        {% endfor %}
        {% for name in ['pis_pct', 'cofins_pct', 'cbs_ibs_share', 'irpj_pct', 'csll_pct', 'jcp_irrf_pct'] %}
            cells.{{ name }},
        {% endfor %}
        100 * products.late_interest_brl / products.mean_balance_brl as interest_on_arrears_pp,
        products.is_outros,
        products.is_dollar_line,
        products.rate_coverage
    from products
    inner join cells on {{ same_values('products', 'cells', ['year', 'segment', 'months']) }}
    window cell as (partition by products.year, products.segment)
)

select
    *,
    margin_brl * (pis_pct + cofins_pct) / 100
    + cbs_ibs_share * if(cbs_ibs_share = 0, 0, margin_brl - {{ deductible('default_cost_brl', 'administrative_brl') }})
        as indirect_tax_brl,
    interest_brl - iof_brl - funding_brl - default_cost_brl - administrative_brl - fgc_brl - indirect_tax_brl - jcp_brl
        as result_brl
from shared
