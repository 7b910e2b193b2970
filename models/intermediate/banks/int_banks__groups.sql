-- Ours. A bank is in a group of Estudo Especial 86 if that group's lenders hold most of its assets, so buying a small
-- retail lender does not make it a retail bank. Nor does a subsidiary that leaves take its parent's group along: a
-- listed lender must have led a bank before 2025, and for a later bank the last one that it was in. A lender's assets
-- are those of the month nearest to its last in the bank.

with members as (
    select
        bank,
        institution,
        max(reference_month) as last_month
    from {{ ref('int_lenders__members') }}
    group by bank, institution
    union all by name
    select
        institution as bank,
        institution
    from {{ ref('lender_groups') }}
    where institution not in (select known.institution from {{ ref('int_lenders__members') }} as known)
),

lenders as (
    select
        members.bank,
        members.institution,
        {{ usual_scope('year(max(members.last_month))') }} = 'financial' as is_earlier,
        max(members.last_month) as last_month,
        listed.lender_group,
        coalesce(arg_min(assets.amount_brl, {{ distance('assets.reference_month', 'members.last_month') }}), 1)
            as assets_brl
    from members
    left join {{ ref('lender_groups') }} as listed on members.institution = listed.institution
    left join {{ ref('int_accounts__months') }} as assets
        on members.institution = assets.institution and assets.scope = 'individual' and assets.concept = 'total_assets'
    group by members.bank, members.institution, listed.lender_group
),

leaders as (
    select
        *,
        assets_brl = max(assets_brl) over (partition by bank) as is_largest
    from lenders
),

pasts as (
    select
        institution,
        bool_or(is_largest) as led_any,
        arg_max(is_largest, last_month) as led_last
    from leaders
    where is_earlier
    group by institution
)

select
    lenders.bank,
    lenders.lender_group
from lenders
left join pasts on lenders.institution = pasts.institution
group by lenders.bank, lenders.lender_group
qualify lenders.lender_group is not null
    and bool_or(coalesce(if(lenders.is_earlier, pasts.led_any, pasts.led_last), true))
    and 2 * sum(lenders.assets_brl) > sum(sum(lenders.assets_brl)) over (partition by lenders.bank)
