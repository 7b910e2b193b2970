-- A segment's rate is the mean of its modalities' monthly rates, by balance. Nota Técnica 45, equations 3 and 11.
-- It is missing when an input is, since the modalities that remain would not stand for the segment.

with modalities as (
    select
        rates.*,
        members.segment,
        case when rates.rate_pct_am is not null then rates.balance_brl end as rated_brl
    from {{ ref('int_icc__modality_rates') }} as rates
    inner join {{ ref('int_icc__segment_modalities') }} as members on rates.modality_key = members.modality_key
)

select
    reference_month,
    method,
    institution,
    segment,
    {{ strict_sum('balance_brl') }} as balance_brl,
    case when bool_and(has_inputs) then {{ weighted_mean('rate_pct_am', 'balance_brl') }} end as rate_pct_am,
    {{ weighted_mean('iof_pct_am', 'balance_brl') }} as iof_pct_am,
    case when bool_and(has_inputs) then {{ weighted_mean('funding_pct_am', 'balance_brl') }} end as funding_pct_am,
    {{ strict_sum('rate_coverage * balance_brl') }} / sum(balance_brl) as rate_coverage,
    coalesce({{ weighted_mean('funding_coverage', 'rated_brl') }}, 0) as funding_coverage,
    max(index_basis) as index_basis,
    {{ weighted_mean('index_fallback_share', 'rated_brl') }} as index_fallback_share
from modalities
group by reference_month, method, institution, segment
