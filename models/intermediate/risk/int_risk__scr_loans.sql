-- Ours. Each exposure's pd and lgd: the lender's own for that contract, else its scale's, else from 2025 its carteira's
-- lgd and the pd that gives its filed provision. Where that pd would pass one half, the lgd rises and the loss is kept.
-- Stage 2 provisions cover the loan's life, so their pd is turned into one year's. A zero provision says nothing: a
-- loan then takes the seed, and a limit or guarantee the mean provision of the lender's sound loans.

{{ config(materialized='operation_grain', tags=['operation_grain'], meta={'stays_on_spark': true}) }}

with sound as (
    select
        institution,
        sum(provision_brl) / sum(exposure_brl) as provision_share
    from {{ ref('int_risk__scr_classes') }}
    where kind = 'loans' and exposure_brl > 0 and stage <= 1 and days_late = 0 and not is_in_default
    group by institution
),

sourced as (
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
),

ruled as (
    select
        *,
        given_pd = 1 or defaulted_share = 1 or coalesce(loss_share = 1 and given_pd_basis = 'placeholder', false)
            as is_lost,
        loss_share is not null and given_pd_basis = 'placeholder' as is_filed
    from sourced
),

severe as (
    select
        *,
        case
            when is_lost then if(given_lgd_basis = 'carteira', coalesce(loss_share, given_lgd), given_lgd)
            when is_filed then least(1, greatest(given_lgd, 2 * loss_share))
            else given_lgd
        end as lgd,
        case when is_lost then 0 else exposure_brl * (1 - defaulted_share) end as performing_brl
    from ruled
)

select
    institution,
    document_id,
    position,
    part,
    modality_key,
    rating,
    exposure_brl,
    performing_brl,
    case
        when is_lost then 1
        when not is_filed then given_pd
        when stage = 2 and years_left > 1 then 1 - power(1 - loss_share / lgd, 1 / years_left)
        else loss_share / lgd
    end as pd,
    case when is_filed or own_pd is not null then 0 else pd_sd end as pd_sd,
    lgd,
    case when not is_filed then given_pd_basis when provision_share > 0 then 'provision' else 'mean_provision' end
        as pd_basis,
    case when lgd = given_lgd then given_lgd_basis else 'provision' end as lgd_basis,
    -- Both sums share one sort of the operations. The rows that tie with the current one are its modality's.
    sum(performing_brl * lgd / operations) over (
        partition by institution, borrower order by modality_key
        range between unbounded preceding and unbounded following
    ) as whole_size_brl,
    sum(performing_brl * lgd / operations) over (
        partition by institution, borrower order by modality_key range between current row and current row
    ) as modality_size_brl,
    fixed_pct_aa,
    safra_number,
    index_code,
    index_percent,
    currency_code,
    term_class
from severe
