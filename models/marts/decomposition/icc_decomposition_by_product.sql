-- The five components of each product. The allocation is ours: BCB publishes none, and Estudo Especial 51 warns that
-- the finer the split, the worse administrative cost is shared. Weighted by their balances, products add up to their
-- `published` cell, and have its doubts.

with figures as (
    select
        cells.year,
        products.segment,
        products.product,
        products.component,
        products.value_pp,
        products.low_pp,
        products.high_pp,
        products.amount_brl,
        products.mean_balance_brl,
        products.adjusted_icc_pct_aa,
        products.interest_on_arrears_pp,
        products.interest_on_arrears_pp / 100 * products.mean_balance_brl as interest_on_arrears_brl,
        cells.is_part_year,
        cells.rates_from_memory,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(', ', products.flags, cells.flags) as flags
    from {{ ref('int_decomposition__product_components') }} as products
    inner join {{ ref('icc_decomposition') }} as cells
        on {{ same_values('products', 'cells', ['year', 'segment', 'component']) }} and cells.method = 'published'
)

{{ with_quality('figures') }}
