-- Ours. What is known of each exposure's risk. Its pd and lgd are the lender's own for that contract, or else its
-- scale's, and from 2025 its carteira's lgd replaces a placeholder. `loss_share` is its filed provision, from 2025. A
-- zero provision says nothing: a loan then has none, and a limit or a guarantee takes that of the lender's sound loans.
-- `late_share` is the loss that a late loan's provision implies or, without one, the legal floor for its arrears.

{{ config(materialized='view', tags=['operation_grain']) }}

with sound as (
    select
        reference_month,
        institution,
        sum(provision_brl) / sum(exposure_brl) as provision_share
    from {{ ref('int_risk__scr_classes') }}
    where kind = 'loans' and exposure_brl > 0 and stage <= 1 and days_late = 0 and not is_in_default
    group by reference_month, institution
),

late_floors as (
    select distinct
        classes.reference_month,
        floors.carteira,
        classes.days_late,
        floors.simplified_pct / 100 as floor_share
    from {{ ref('int_risk__scr_classes') }} as classes
    inner join {{ ref('provision_floors') }} as floors
        on classes.days_late between floors.days_from and coalesce(floors.days_to, classes.days_late)
    where floors.loan_state = 'performing' and floors.days_from > 0
)

select
    items.*,
    scale.pd_sd,
    coalesce(items.own_pd, scale.pd) as given_pd,
    case when items.own_pd is null then scale.pd_basis else 'contract' end as given_pd_basis,
    coalesce(items.own_lgd, case when scale.lgd_basis = 'placeholder' then floors.lgd end, scale.lgd) as given_lgd,
    case
        when items.own_lgd is not null then 'contract'
        when scale.lgd_basis = 'placeholder' and floors.lgd is not null then 'carteira'
        else scale.lgd_basis
    end as given_lgd_basis,
    case
        when items.carteira = '' then null
        when items.provision_share > 0 then least(1, items.provision_share)
        when
            items.kind in ('guarantees', 'undrawn_limits') and items.stage <= 1
            then nullif(sound.provision_share, 0)
    end as loss_share,
    -- The lender's own pd for the contract, or its scale's for late loans, already allows for the arrears. So does a
    -- rating that was filed before 2025.
    case
        when items.own_pd is not null or scale.is_for_late_loans or items.rating = items.filed_rating then null
        when items.days_late < {{ var('late_from_days') }} and items.stage != 2 then null
        when items.provision_share > 0 then least(1, items.provision_share)
        else late.floor_share
    end as late_share
from {{ ref('int_risk__scr_items') }} as items
inner join {{ ref('int_risk__scale') }} as scale
    on {{ same_values('items', 'scale', ['reference_month', 'institution']) }}
        and items.modality_key = scale.modality_key and items.rating = scale.rating and items.stage = scale.stage
        and items.filed_rating = scale.filed_rating and items.carteira = scale.carteira
        and items.days_late = scale.days_late
left join {{ ref('carteiras') }} as floors on items.carteira = floors.carteira
left join late_floors as late
    on if(items.carteira = '', 'C5', items.carteira) = late.carteira and items.days_late = late.days_late
        and {{ same_values('items', 'late', ['reference_month']) }}
left join sound on {{ same_values('items', 'sound', ['reference_month', 'institution']) }}
where items.exposure_brl > 0
