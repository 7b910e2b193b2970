-- The conversion factors for each single modality, so that millions of operations join them by equality.

select
    unnest(generate_series(first_modality, last_modality)) as modality_code,
    kind,
    conversion_factor,
    committed_factor,
    cancellable_factor,
    repeats_sold_loans,
    mark_changes_on
from {{ ref('conversion_factors') }}
