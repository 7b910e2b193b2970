-- How dispersed the rates behind the TPB are. Estudo Especial 40, chart 3. Ours: percentiles are unweighted, over the
-- three-month window.

with figures as (
    select
        windows.reference_month,
        windows.institution,
        windows.tpb_pct_aa,
        windows.p5_pct_aa,
        windows.p10_pct_aa,
        windows.p25_pct_aa,
        windows.p50_pct_aa,
        windows.p75_pct_aa,
        windows.p90_pct_aa,
        windows.p95_pct_aa,
        {{ is_synthetic() }} as is_synthetic,
        tpb.flags
    from {{ ref('int_tpb__windows') }} as windows
    left join {{ ref('tpb') }} as tpb on {{ same_values('windows', 'tpb', ['reference_month', 'institution']) }}
)

{{ with_quality('figures') }}
