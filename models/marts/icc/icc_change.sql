-- Ours. A month's change in the ICC, split into the effect of the modalities' rates and that of their mix.

with figures as (
    select
        changes.reference_month,
        changes.method,
        changes.institution,
        changes.segment,
        changes.change_pp,
        changes.rate_effect_pp,
        changes.mix_effect_pp,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(', ', later.flags, earlier.flags) as flags
    from {{ ref('int_icc__annual_changes') }} as changes
    left join {{ ref('icc') }} as later
        on {{ same_values('changes', 'later', ['reference_month', 'method', 'institution', 'segment']) }}
    left join {{ ref('icc') }} as earlier
        on {{ same_values('changes', 'earlier', ['method', 'institution', 'segment']) }}
            and changes.reference_month = {{ add_months('earlier.reference_month', 1) }}
    where changes.modality_key is null
)

{{ with_quality('figures') }}
