-- Estudo Especial 40, table 1, for the latest month.

select
    name_pt as indexer,
    100 * share_of_granted as granted_pct,
    100 * share_of_operations as operations_pct,
    100 * share_of_balance as balance_pct
from {{ ref('tpb_by_indexer') }}
qualify reference_month = max(reference_month) over ()
order by granted_pct desc
