-- Ours. Each exposure's pd and lgd. Where only a placeholder pd is known, the pd is the one that gives the filed
-- provision; if that would pass one half, the lgd rises and the loss is kept. Stage 2 provisions cover the loan's life,
-- so their pd is turned into one year's. A borrower's size is what all its performing loans would lose.

{{ config(materialized='operation_grain', tags=['operation_grain'], meta={'stays_on_spark': true}) }}

with ruled as (
    select
        *,
        given_pd = 1 or defaulted_share = 1 or coalesce(loss_share = 1 and given_pd_basis = 'placeholder', false)
            as is_lost,
        loss_share is not null and given_pd_basis = 'placeholder' as is_filed
    from {{ ref('int_risk__scr_sources') }}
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
