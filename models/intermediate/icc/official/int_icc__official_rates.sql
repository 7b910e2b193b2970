-- Lines make a modality on annual rates, weighted by balance. Nota Técnica 45, section 4.7. Lines on other indices
-- have no rate and so take this mean (4.3). If a line lacks its index or funding, the safra lacks that figure.

with lines as (
    select
        lines.*,
        funding.funding_pct_aa,
        -- Loans repaid within the month leave no balance to weigh by.
        case when sum(lines.balance_brl) over safra > 0 then lines.balance_brl else lines.granted_brl end as weight
    from {{ ref('int_icc__indexed_lines') }} as lines
    left join {{ ref('int_icc__line_funding') }} as funding
        on {{ same_values('lines', 'funding', ['safra_month', 'institution', 'modality_key', 'credit_line']) }}
            and funding.method = 'official'
    window safra as (partition by lines.safra_month, lines.institution, lines.modality_key)
)

select
    safra_month,
    institution,
    modality_key,
    {{ strict_sum('rate_pct_aa * weight') }} / sum(weight) as rate_pct_aa,
    {{ strict_sum('rate_without_iof_pct_aa * weight') }} / sum(weight) as rate_without_iof_pct_aa,
    {{ strict_sum('funding_pct_aa * weight') }} / sum(weight) as funding_pct_aa
from lines
where weight > 0
group by all
