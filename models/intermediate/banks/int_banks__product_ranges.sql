-- Ours. A bank's mix of modalities within a product is unknown too, and we assume that each one's weight is within a
-- factor of the nation's. The lowest rate then multiplies by that factor the weights of all modalities up to some rate,
-- and divides the others by it. Each modality is tried as that threshold. The highest rate is found likewise.

{% set factor = var('bank_mix_factor') %}

with mixes as (
    select
        parts.reference_month,
        parts.bank,
        parts.product,
        {% for end, side in [('low', '<='), ('high', '>=')] %}
            {% set is_raised = 'parts.' ~ end ~ '_pct_am ' ~ side ~ ' thresholds.' ~ end ~ '_pct_am' %}
            {% set weight = 'parts.balance_brl * if(' ~ is_raised ~ ', ' ~ factor ~ ', 1 / ' ~ factor ~ ')' %}
            {{ weighted_mean('parts.' ~ end ~ '_pct_am', weight) }} as {{ end }}_pct_am,
        {% endfor %}
        thresholds.modality_key
    from {{ ref('int_banks__modality_ranges') }} as parts
    inner join {{ ref('int_banks__modality_ranges') }} as thresholds
        on {{ same_values('parts', 'thresholds', ['reference_month', 'bank', 'product']) }}
    group by parts.reference_month, parts.bank, parts.product, thresholds.ifdata_group, thresholds.modality_key
)

select
    reference_month,
    bank,
    product,
    min(low_pct_am) as low_pct_am,
    max(high_pct_am) as high_pct_am
from mixes
group by reference_month, bank, product
