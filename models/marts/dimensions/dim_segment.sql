-- Segments overlap. Only the four cells add up to the total.

select
    segment,
    name_pt,
    name_en,
    segment = cells as is_cell,
    sort_order,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('segments') }}
