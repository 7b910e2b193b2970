-- Each bank's domestic loans by IF.data's group, and the part over 14 days late.

with items as (
    select
        *,
        split_part(ifdata_item, '.', 1) || '.' || split_part(ifdata_item, '.', 2) as ifdata_group
    from {{ ref('stg_ifdata__items') }}
    where scope != 'individual' and starts_with(ifdata_item, 'credit_') and amount_brl != 0
    qualify {{ is_chosen_scope('reference_month', 'year(reference_month)') }}
)

select
    reference_month,
    scope as conglomerate_basis,
    institution as bank,
    ifdata_group,
    sum(amount_brl) filter (where ends_with(ifdata_item, '.balance')) as balance_brl,
    coalesce(sum(amount_brl) filter (where ends_with(ifdata_item, '.late')), 0) as late_brl
from items
where not regexp_matches(ifdata_group, '[.](all|abroad)$')
group by all
having balance_brl > 0
