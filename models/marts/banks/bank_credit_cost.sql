-- Ours. A bank's credit income over its mean loan book, in the five components of Estudo Especial 51. It is accounting
-- and not an ICC: late loans accrue nothing, loans abroad count, and IOF is not income.

select
    year,
    institution as bank,
    component,
    {{ strict_sum('value_pp') }} as value_pp,
    mean_balance_brl,
    case when count(*) = 1 then min(basis) else string_agg(item || ': ' || basis, '; ' order by item_order) end
        as basis,
    adjusted_icc_pct_aa as credit_income_pct_aa,
    {{ strict_sum('amount_brl') }} as amount_brl,
    flags,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_decomposition__lines') }}
where method = 'booked' and component is not null
group by all
