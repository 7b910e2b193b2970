-- Joins each safra's weight to the rate of the month in which it was lent, for all three computed methods. Nota Técnica
-- 45, equation 8. Outros has no rate, and borrows that of a similar modality: the lender's own, or else all lenders'
-- (section 4.3).

with rates as (
    select * from {{ ref('int_icc__safra_rates') }}
),

safras as (
    select
        weights.*,
        coalesce(own.rate_pct_am, pooled.rate_pct_am) as safra_rate,
        coalesce(own.iof_pct_am, pooled.iof_pct_am) as safra_iof,
        case when own.rate_pct_am is null then pooled.funding_pct_am else own.funding_pct_am end as safra_funding,
        case when own.rate_pct_am is null then pooled.index_basis else own.index_basis end as index_basis,
        coalesce(own.index_fallback_share, pooled.index_fallback_share, 0) as fallback_share
    from {{ ref('int_icc__safra_weights') }} as weights
    left join rates as own
        on weights.method = own.method
            and weights.institution = own.institution
            and weights.rates_modality_key = own.modality_key
            and weights.safra_month = own.safra_month
    left join rates as pooled
        on weights.method = pooled.method
            and pooled.institution = 'all'
            and nullif(weights.rates_modality_key, weights.modality_key) = pooled.modality_key
            and weights.safra_month = pooled.safra_month
)

select
    reference_month,
    method,
    institution,
    modality_key,
    safra_month,
    weights_basis,
    weight,
    case when is_interest_free then 0 else safra_rate end as rate_pct_am,
    case when is_interest_free then 0 else safra_iof end as iof_pct_am,
    case when is_interest_free then 0 else safra_funding end as funding_pct_am,
    case when rate_pct_am is null then 0 else weight end as rated_weight,
    case when funding_pct_am is null then 0 else weight end as funded_weight,
    index_basis,
    fallback_share * rated_weight as fallback_weight
from safras
union all by name
select
    *,
    'contract' as method,
    'own_month' as weights_basis,
    0 * rate_pct_am as iof_pct_am
from {{ ref('int_icc__contract_safras') }}
