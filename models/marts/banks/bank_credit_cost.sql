-- Ours. A bank's credit income over its mean loan book, in the five components of Estudo Especial 51. It is accounting
-- and not an ICC: late loans accrue nothing, loans abroad count, and IOF is not income.

select
    year,
    institution as bank,
    component,
    value_pp,
    mean_balance_brl,
    basis,
    adjusted_icc_pct_aa as credit_income_pct_aa,
    amount_brl,
    flags,
    {{ is_synthetic() }} as is_synthetic,
    rates_from_memory
from {{ ref('int_decomposition__components') }}
where method = 'booked'
