-- Every line of Estudo Especial 51's decomposition of an ICC.

select
    year,
    method,
    institution,
    segment,
    item,
    item_order,
    component,
    amount_brl,
    value_pp,
    share_of_icc,
    share_of_spread,
    basis,
    mean_balance_brl,
    adjusted_icc_pct_aa,
    is_part_year,
    is_additive,
    cosif_coverage,
    {{ is_synthetic() }} as is_synthetic,
    flags,
    rates_from_memory
from {{ ref('int_decomposition__lines') }}
where method != 'booked'
