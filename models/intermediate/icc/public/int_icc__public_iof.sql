-- Ours, for want of a 3050: the part of a safra's annual rate that is IOF. The 3050's instructions (6.1) spread the tax
-- over the loan's whole term, taken here as 2 L - 1 months. An instalment loan pays the daily rate on each instalment
-- until it falls due, up to the law's limit of days.

with terms as (
    select
        series.reference_month,
        series.modality_key,
        rates.iof_max_days as max_days,
        modalities.is_revolving or codes.iof_class = 'bullet' as is_bullet,
        modalities.is_iof_exempt or coalesce(series.reference_month < codes.iof_from, false) as is_exempt,
        ends_with(modalities.segment, 'pf') as is_person,
        rates.iof_flat_pct + case when is_person then 0 else rates.iof_pj_surcharge_pct end as flat_pct,
        case when codes.iof_class = 'flat' then 0 when is_person then rates.iof_pf_pct_ad else rates.iof_pj_pct_ad end
            as daily_pct,
        case when modalities.is_revolving then 1 else greatest(1, 2 * safras.life_months - 1) end as term_months,
        30 * term_months as term_days
    from {{ ref('int_icc__public_series') }} as series
    inner join {{ ref('modalities') }} as modalities on series.modality_key = modalities.modality_key
    inner join {{ ref('modality_series') }} as codes on series.modality_key = codes.modality_key
    inner join {{ ref('int_series__statutory_rates') }} as rates on series.reference_month = rates.reference_month
    left join {{ ref('int_icc__public_safras') }} as safras
        on series.modality_key = safras.modality_key and series.reference_month = safras.reference_month
)

select
    reference_month,
    modality_key,
    case
        when is_bullet then least(term_days, max_days)
        when term_days <= max_days then (term_days + 30) / 2
        else max_days - max_days * (max_days - 30) / (2 * term_days)
    end as taxed_days,
    case
        when is_exempt then 0
        else 100 * (power(1 + (flat_pct + daily_pct * taxed_days) / 100, 12 / term_months) - 1)
    end as iof_pct_aa
from terms
