-- Ours. Each modality's part in the month's change of the total ICC: through its own rate, and through its share of the
-- balance. The modalities add up to the total's row of icc_change, and have its doubts, besides that of a rate of
-- their own that cannot be, or of a balance that BCB reclassified.

with figures as (
    select
        changes.reference_month,
        changes.method,
        changes.institution,
        changes.modality_key,
        changes.rate_effect_pp,
        changes.mix_effect_pp,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            total.flags,
            {{ flags_among("concat_ws(', ', later.flags, earlier.flags)", ['absurd_rate', 'negative_cost']) }},
            case when breaks.modality_key is not null then 'reclassified' end
        ) as flags,
        changes.rate_effect_pp + changes.mix_effect_pp as net_effect_pp
    from {{ ref('int_icc__annual_changes') }} as changes
    left join {{ ref('icc_by_modality') }} as later
        on {{ same_values('changes', 'later', ['reference_month', 'method', 'institution', 'modality_key']) }}
    left join {{ ref('icc_by_modality') }} as earlier
        on {{ same_values('changes', 'earlier', ['method', 'institution', 'modality_key']) }}
            and changes.reference_month = {{ add_months('earlier.reference_month', 1) }}
    left join {{ ref('icc_change') }} as total
        on {{ same_values('changes', 'total', ['reference_month', 'method', 'institution', 'segment']) }}
    left join {{ ref('int_icc__breaks') }} as breaks
        on {{ same_values('changes', 'breaks', ['reference_month', 'modality_key']) }} and changes.method = 'public'
    where changes.modality_key is not null
)

{{ with_quality('figures', newer=['net_effect_pp']) }}
