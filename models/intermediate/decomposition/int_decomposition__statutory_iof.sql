-- Ours, for want of a 3050: IOF is its flat rate on the month's concessions, plus its daily rate on what remains of
-- the safras that are still within their taxed days. Exempt modalities pay none.

with safras as (
    select
        safras.reference_month,
        safras.modality_key,
        sum(safras.weight * case
            when safras.reference_month - safras.safra_month >= rates.iof_max_days then 0
            when ends_with(modalities.segment, 'pf') then rates.iof_pf_pct_ad
            else rates.iof_pj_pct_ad
        end) as daily_pct
    from {{ ref('int_icc__safra_weights') }} as safras
    inner join {{ ref('modalities') }} as modalities on safras.modality_key = modalities.modality_key
    inner join {{ ref('int_series__statutory_rates') }} as rates on safras.safra_month = rates.reference_month
    where safras.method = 'public'
    group by all
)

select
    series.reference_month,
    series.modality_key,
    case
        when modalities.is_iof_exempt or series.balance_brl = 0 then 0
        else (
            series.balance_brl * safras.daily_pct * day(last_day(series.reference_month))
            -- The workbook has no concessions of PJ card credit, so its balance stands in for them.
            + rates.iof_flat_pct
            * coalesce(series.granted_brl, case when treatments.is_single_safra then series.balance_brl end)
        ) / 100
    end as iof_brl
from {{ ref('int_icc__public_series') }} as series
inner join {{ ref('modalities') }} as modalities on series.modality_key = modalities.modality_key
inner join {{ ref('int_icc__treatments') }} as treatments
    on series.modality_key = treatments.modality_key and treatments.method = 'public'
inner join {{ ref('int_series__statutory_rates') }} as rates on series.reference_month = rates.reference_month
left join safras on series.reference_month = safras.reference_month and series.modality_key = safras.modality_key
