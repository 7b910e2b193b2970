-- A modality's portfolio rate is the mean of its safras' monthly rates, by weight. Nota Técnica 45, equations 9 and
-- 12. Ours: weights are renormalised over the safras that have a rate, and their share is reported.

with rates as (
    select
        reference_month,
        method,
        institution,
        modality_key,
        {{ weighted_mean('rate_pct_am', 'rated_weight') }} as rate_pct_am,
        {{ weighted_mean('iof_pct_am', 'rated_weight') }} as iof_pct_am,
        {{ weighted_mean('funding_pct_am', 'funded_weight') }} as funding_pct_am,
        max(index_basis) as index_basis,
        sum(fallback_weight) / nullif(sum(rated_weight), 0) as index_fallback_share,
        sum(rated_weight) as rated_share,
        sum(funded_weight) as funded_share
    from {{ ref('int_icc__rated_safras') }}
    group by all
)

select
    balances.*,
    rates.rate_pct_am,
    rates.iof_pct_am,
    rates.funding_pct_am,
    rates.index_basis,
    rates.index_fallback_share,
    coalesce(rates.rated_share * balances.dated_share, 0) as rate_coverage,
    coalesce(rates.funded_share / nullif(rates.rated_share, 0), 0) as funding_coverage
from {{ ref('int_icc__modality_balances') }} as balances
left join rates on {{ same_values('balances', 'rates', ['reference_month', 'method', 'institution', 'modality_key']) }}
