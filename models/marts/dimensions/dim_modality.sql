-- A 3050 name can stand in two cells, so join on `modality_key`.

select
    modality_key,
    segment,
    modality,
    name_pt,
    name_en,
    is_revolving,
    {{ is_synthetic() }} as is_synthetic,
    product
from {{ ref('modalities') }}
