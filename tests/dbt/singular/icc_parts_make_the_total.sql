-- The modalities' balances make the total's, and their effects make its change.

{% set key = ['reference_month', 'method', 'institution'] %}

{% for parts, part, whole, total in [
    ('icc_by_modality', 'parts.balance_brl', 'icc', 'whole.balance_brl'),
    ('icc_change_by_modality', 'parts.rate_effect_pp + parts.mix_effect_pp', 'icc_change', 'whole.change_pp'),
] %}
    select
        '{{ parts }}' as mart,
        whole.reference_month
    from {{ ref(whole) }} as whole
    left join {{ ref(parts) }} as parts on {{ same_values('whole', 'parts', key) }}
    where whole.segment = 'total' and whole.method != 'published' and {{ total }} is not null
    group by whole.reference_month, whole.method, whole.institution
    having not {{ agrees('sum(' ~ part ~ ')', 'max(' ~ total ~ ')') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
