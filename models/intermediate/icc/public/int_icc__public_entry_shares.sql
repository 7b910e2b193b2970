-- Ours. The new safra weighs min(1, concessions / balance). In a series' first month, and after a gap in it, the
-- whole balance is taken as new.

with months as (
    select
        *,
        coalesce(
            lag(reference_month) over (partition by modality_key order by reference_month)
            != {{ add_months('reference_month', -1) }},
            true
        ) as is_opening
    from {{ ref('int_icc__public_series') }}
    where balance_brl is not null and granted_brl is not null
)

select
    reference_month,
    modality_key,
    is_opening,
    case when is_opening or granted_brl >= balance_brl then 1 else granted_brl / balance_brl end as entry_share
from months
