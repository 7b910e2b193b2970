-- Ours. A month's change in the ICC, split into the effect of the modalities' rates and that of their mix.

select
    reference_month,
    method,
    institution,
    segment,
    change_pp,
    rate_effect_pp,
    mix_effect_pp,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_icc__annual_changes') }}
where modality_key is null
