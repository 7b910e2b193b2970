-- Ours. What is known of each exposure's risk. Its pd and lgd are the lender's own for that contract, or else its
-- scale's, and from 2025 its carteira's lgd replaces a placeholder. `loss_share` is its filed provision, from 2025. A
-- zero provision says nothing: a loan then has none, and a limit or a guarantee takes that of the lender's sound loans.

{{ config(materialized='view', tags=['operation_grain']) }}

with sound as (
    select
        institution,
        sum(provision_brl) / sum(exposure_brl) as provision_share
    from {{ ref('int_risk__scr_classes') }}
    where kind = 'loans' and exposure_brl > 0 and stage <= 1 and days_late = 0 and not is_in_default
    group by institution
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
    end as loss_share
from {{ ref('int_risk__scr_items') }} as items
inner join {{ ref('int_risk__scale') }} as scale
    on items.modality_key = scale.modality_key and items.rating = scale.rating and items.stage = scale.stage
        and items.filed_rating = scale.filed_rating and items.carteira = scale.carteira
        and items.days_late = scale.days_late
left join {{ ref('carteiras') }} as floors on items.carteira = floors.carteira
left join sound on items.institution = sound.institution
where items.exposure_brl > 0
