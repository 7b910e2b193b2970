-- The adjusted ICC in BCB's five components. Estudo Especial 51. The estimators of default cost, administrative cost
-- and income tax are ours, since the paper defers them to a text that we do not have.

select
    year,
    method,
    institution,
    segment,
    component,
    {{ strict_sum('value_pp') }} as value_pp,
    {{ strict_sum('share_of_icc') }} as share_of_icc,
    {{ strict_sum('share_of_spread') }} as share_of_spread,
    case when count(*) = 1 then min(basis) else string_agg(item || ': ' || basis, '; ' order by item_order) end
        as basis,
    {{ strict_sum('amount_brl') }} as amount_brl,
    mean_balance_brl,
    adjusted_icc_pct_aa,
    is_part_year,
    is_additive,
    cosif_coverage,
    is_synthetic,
    flags
from {{ ref('icc_decomposition_detail') }}
where component is not null
group by all
