-- A safra's rate is its contracts' monthly rates weighted by what remains of each. Nota Técnica 45, equations 4 to 6.
-- Aggregates and contracts without a possible date belong to no safra.

with safras as (
    select
        reference_month,
        {{ lender_or_all('institution') }} as institution,
        modality_key,
        safra_month,
        {{ weighted_mean('rate_pct_am', 'balance_brl') }} as rate_pct_am,
        {{ weighted_mean('funding_pct_am', 'balance_brl') }} as funding_pct_am,
        max(index_basis) as index_basis,
        sum({{ is_fallback('index_basis') }} * balance_brl) as fallback_brl,
        sum(balance_brl) as safra_brl,
        sum(case when rate_pct_am is null then 0 else balance_brl end) as rated_brl,
        sum(case when funding_pct_am is null then 0 else balance_brl end) as funded_brl
    from {{ ref('int_icc__contract_rates') }}
    where safra_month is not null
    group by reference_month, modality_key, safra_month, rollup(institution)
)

select
    * exclude (safra_brl, rated_brl, funded_brl, fallback_brl),
    fallback_brl / sum(safra_brl) over modality as fallback_weight,
    safra_brl / sum(safra_brl) over modality as weight,
    rated_brl / sum(safra_brl) over modality as rated_weight,
    funded_brl / sum(safra_brl) over modality as funded_weight
from safras
window modality as (partition by reference_month, institution, modality_key)
