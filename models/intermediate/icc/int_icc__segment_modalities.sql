-- The segments of Nota Técnica 45, sections 2.1 and 5, as sets of modalities.

select
    segments.segment,
    modalities.modality_key
from {{ ref('segments') }} as segments
inner join {{ ref('modalities') }} as modalities
    on list_contains(string_split(segments.cells, ' '), modalities.segment)
        and (modalities.is_free_non_revolving or not segments.non_revolving_only)
