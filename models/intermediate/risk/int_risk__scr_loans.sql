-- Ours. Each exposure's pd and lgd. Where only a placeholder pd is known, or a late loan's provision implies more loss
-- than its rating, the pd is the one that gives that provision; if it would pass one half, the lgd rises and the loss
-- is kept. Stage 2 provisions cover the loan's life, so their pd is turned into one year's, and moves back towards the
-- whole as the loan nears its 90th day late. A borrower's size is what all its performing loans would lose.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months', 'stays_on_spark': true}
) }}

with shares as (
    select
        *,
        coalesce(case when given_pd_basis = 'placeholder' then loss_share end, late_share) as implied_share,
        least(1, greatest(given_lgd, 2 * coalesce(loss_share, late_share))) as implied_lgd
    from {{ ref('int_risk__scr_sources') }}
),

implied as (
    select
        *,
        implied_share / implied_lgd * least(1, coalesce(days_late, 0) / 90)
        + (1 - least(1, coalesce(days_late, 0) / 90)) * case
            when stage = 2 and years_left > 1 then 1 - power(1 - implied_share / implied_lgd, 1 / years_left)
            else implied_share / implied_lgd
        end as implied_pd
    from shares
),

ruled as (
    select
        *,
        given_pd = 1 or defaulted_share = 1 or coalesce(implied_share = 1, false) as is_lost,
        (loss_share is not null and given_pd_basis = 'placeholder')
        or coalesce(defaulted_share < 1 and implied_pd * implied_lgd > given_pd * given_lgd, false) as is_filed
    from implied
),

severe as (
    select
        *,
        case
            when is_lost and given_lgd_basis = 'carteira' then coalesce(loss_share, given_lgd)
            when is_lost and given_lgd_basis = 'observed' then greatest(coalesce(loss_share, 0), given_lgd)
            when is_lost then given_lgd
            when is_filed then implied_lgd
            else given_lgd
        end as lgd,
        case when is_lost then 0 else exposure_brl * (1 - defaulted_share) end as performing_brl
    from ruled
)

select
    reference_month,
    institution,
    document_id,
    position,
    part,
    loan_key,
    borrower,
    operations,
    modality_key,
    rating,
    exposure_brl,
    performing_brl,
    case when is_lost then 1 when is_filed then implied_pd else given_pd end as pd,
    case when is_filed or own_pd is not null then 0 else pd_sd end as pd_sd,
    lgd,
    case
        when not is_filed then given_pd_basis
        when provision_share > 0 then 'provision'
        when loss_share is null then 'days_late'
        else 'mean_provision'
    end as pd_basis,
    case when lgd = given_lgd then given_lgd_basis else 'provision' end as lgd_basis,
    -- Both sums share one sort of the operations. The rows that tie with the current one are its modality's.
    sum(performing_brl * lgd / operations) over (
        partition by reference_month, institution, borrower order by modality_key
        range between unbounded preceding and unbounded following
    ) as whole_size_brl,
    sum(performing_brl * lgd / operations) over (
        partition by reference_month, institution, borrower order by modality_key
        range between current row and current row
    ) as modality_size_brl,
    fixed_pct_aa,
    safra_number,
    index_code,
    index_percent,
    currency_code,
    term_class,
    company_size,
    days_late,
    filed_rating,
    stage,
    dated_grade
from severe
