-- Ours. No file says which of a bank's lenders holds its loans of a modality, only how much each can hold. The lowest
-- rate gives the loans to the cheapest lenders until they are full, and the highest to the dearest. A lender of unknown
-- size can hold them all. The range always takes in the estimate.

with lenders as (
    select
        parts.reference_month,
        parts.bank,
        parts.ifdata_group,
        parts.modality_key,
        weights.rate_pct_am,
        coalesce(weights.book_brl, parts.balance_brl) as room_brl,
        {% for end, way in [('low', 'asc'), ('high', 'desc')] %}
            greatest(0, least(room_brl, parts.balance_brl + room_brl - sum(room_brl) over (
                partition by parts.reference_month, parts.bank, parts.ifdata_group, parts.modality_key
                order by weights.rate_pct_am {{ way }}, weights.institution asc
            ))) as {{ end }}_brl,
        {% endfor %}
        weights.institution
    from {{ ref('int_banks__product_parts') }} as parts
    inner join {{ ref('int_banks__lender_weights') }} as weights
        on {{ same_values('parts', 'weights', ['reference_month', 'bank', 'modality_key']) }}
)

select
    parts.reference_month,
    parts.bank,
    parts.product,
    parts.ifdata_group,
    parts.modality_key,
    parts.balance_brl,
    least(parts.rate_pct_am, {{ weighted_mean('lenders.rate_pct_am', 'lenders.low_brl') }}) as low_pct_am,
    greatest(parts.rate_pct_am, {{ weighted_mean('lenders.rate_pct_am', 'lenders.high_brl') }}) as high_pct_am
from {{ ref('int_banks__product_parts') }} as parts
left join lenders on {{ same_values('parts', 'lenders', ['reference_month', 'bank', 'ifdata_group', 'modality_key']) }}
group by
    parts.reference_month, parts.bank, parts.product, parts.ifdata_group, parts.modality_key, parts.balance_brl,
    parts.rate_pct_am
