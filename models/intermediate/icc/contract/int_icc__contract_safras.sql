-- A safra's rate is its contracts' monthly rates weighted by what remains of each. Nota Técnica 45, equations 4 to 6.
-- Aggregates and contracts without a possible date belong to no safra.

with positions as (
    select
        positions.*,
        case
            when positions.is_interest_free then 0
            when positions.rate_pct_am is not null then {{ monthly('funding.funding_pct_aa') }}
        end as funding_pct_am
    from {{ ref('int_icc__contract_positions') }} as positions
    left join {{ ref('int_icc__line_funding') }} as funding
        on {{ same_values('positions', 'funding', ['reference_month', 'institution', 'modality_key', 'safra_month']) }}
            and positions.credit_line = funding.credit_line
            and funding.method = 'contract'
    where positions.safra_month is not null
),

safras as (
    select
        reference_month,
        {{ lender_or_all('institution') }} as institution,
        modality_key,
        safra_month,
        {{ weighted_mean('rate_pct_am', 'balance_brl') }} as rate_pct_am,
        {{ weighted_mean('funding_pct_am', 'balance_brl') }} as funding_pct_am,
        sum(balance_brl) as safra_brl,
        sum(case when rate_pct_am is null then 0 else balance_brl end) as rated_brl,
        sum(case when funding_pct_am is null then 0 else balance_brl end) as funded_brl
    from positions
    group by reference_month, modality_key, safra_month, rollup(institution)
)

select
    * exclude (safra_brl, rated_brl, funded_brl),
    safra_brl / sum(safra_brl) over modality as weight,
    rated_brl / sum(safra_brl) over modality as rated_weight,
    funded_brl / sum(safra_brl) over modality as funded_weight
from safras
window modality as (partition by reference_month, institution, modality_key)
