-- Lines make a modality on annual rates, weighted by balance. Nota Técnica 45, section 4.7. Lines on other indices
-- have no rate and so take this mean (4.3). If a line lacks its index or funding, the safra lacks that figure.

with lines as (
    select
        *,
        -- Loans repaid within the month leave no balance to weigh by.
        case when sum(balance_brl) over safra > 0 then balance_brl else granted_brl end as weight
    from {{ ref('int_icc__indexed_lines') }}
    window safra as (partition by safra_month, institution, modality_key)
)

select
    safra_month,
    institution,
    modality_key,
    {{ strict_sum('rate_pct_aa * weight') }} / sum(weight) as rate_pct_aa,
    {{ strict_sum('rate_without_iof_pct_aa * weight') }} / sum(weight) as rate_without_iof_pct_aa,
    {{ strict_sum('funding_pct_aa * weight') }} / sum(weight) as funding_pct_aa,
    max(index_basis) as index_basis,
    {{ weighted_mean(is_fallback('index_basis'), 'weight') }} as index_fallback_share
from lines
where weight > 0
group by all
