-- The terms of Nota Técnica 45's equation 9. A modality's monthly rate is the mean of `rate_pct_am` by
-- `rated_weight`. BCB publishes no safras, so `published` has no rows.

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
    safras.index_basis
from {{ ref('int_icc__rated_safras') }} as safras
inner join {{ ref('modalities') }} as modalities on safras.modality_key = modalities.modality_key
