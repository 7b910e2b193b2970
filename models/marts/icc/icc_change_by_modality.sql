-- Ours. Each modality's part in the month's change of the total ICC: through its own rate, and through its share of the
-- balance. The modalities add up to the total's row of icc_change.

select
    reference_month,
    method,
    institution,
    modality_key,
    rate_effect_pp,
    mix_effect_pp,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_icc__annual_changes') }}
where modality_key is not null
