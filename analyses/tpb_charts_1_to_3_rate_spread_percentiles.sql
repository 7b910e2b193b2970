-- Estudo Especial 40, charts 1 to 3: the TPB beside Selic and BCB's series, their spread, and the percentiles.

select
    tpb.reference_month,
    tpb.tpb_pct_aa,
    tpb.published_tpb_pct_aa,
    tpb.selic_pct_aa,
    tpb.spread_over_selic_pp,
    percentiles.p10_pct_aa,
    percentiles.p25_pct_aa,
    percentiles.p50_pct_aa,
    percentiles.p75_pct_aa,
    percentiles.p90_pct_aa
from {{ ref('tpb') }} as tpb
inner join {{ ref('tpb_percentiles') }} as percentiles
    on tpb.reference_month = percentiles.reference_month and tpb.institution = percentiles.institution
where tpb.institution = 'all'
order by tpb.reference_month
