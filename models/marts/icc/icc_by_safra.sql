-- The terms of Nota Técnica 45's equation 9. A modality's monthly rate is the mean of `rate_pct_am` by
-- `rated_weight`. BCB publishes no safras, so `published` has no rows.

with figures as (
    select
        safras.reference_month,
        safras.method,
        safras.institution,
        modalities.segment,
        modalities.modality,
        safras.modality_key,
        safras.safra_month,
        safras.weight,
        safras.rated_weight,
        safras.rate_pct_am,
        safras.funding_pct_am,
        safras.weights_basis,
        {{ is_synthetic() }} as is_synthetic,
        safras.index_basis,
        concat_ws(
            ', ',
            filed.flags,
            case when safras.fallback_weight > 0 then 'index_fallback' end
        ) as flags
    from {{ ref('int_icc__rated_safras') }} as safras
    inner join {{ ref('modalities') }} as modalities on safras.modality_key = modalities.modality_key
    left join {{ ref('int_icc__flags') }} as filed
        on {{ same_values('safras', 'filed', ['reference_month', 'method', 'institution']) }}
)

{{ with_quality('figures') }}
