-- How dispersed the rates behind the TPB are. Estudo Especial 40, chart 3. Ours: percentiles are unweighted, over the
-- three-month window.

select
    reference_month,
    institution,
    tpb_pct_aa,
    p5_pct_aa,
    p10_pct_aa,
    p25_pct_aa,
    p50_pct_aa,
    p75_pct_aa,
    p90_pct_aa,
    p95_pct_aa,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_tpb__windows') }}
