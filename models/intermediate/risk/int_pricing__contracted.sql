-- The spread that a lender's performing loans of its own risk really pay: contract rate less funding, each averaged by
-- balance and then annualised, as in the ICC. It leaves out fees, which a 3040 does not show.

with loans as (
    select
        loans.institution,
        loans.modality_key,
        coalesce(scale.rating, 'UNRATED') as rating,
        {{ weighted_mean('rates.rate_pct_am', 'rates.balance_brl') }} as rate_pct_am,
        {{ weighted_mean('rates.funding_pct_am', 'rates.balance_brl') }} as funding_pct_am
    from {{ ref('int_scr3040__classified') }} as loans
    inner join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    inner join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
    inner join {{ ref('int_icc__contract_rates') }} as rates on loans.position_id = rates.position_id
    left join {{ ref('int_risk__scale') }} as scale
        on loans.rating = scale.rating and loans.modality_key = scale.modality_key
    where not loans.is_in_default
    group by all
)

select
    institution,
    modality_key,
    rating,
    {{ annualise('rate_pct_am') }} as contracted_rate_pct_aa,
    contracted_rate_pct_aa - {{ annualise('funding_pct_am') }} as contracted_spread_pct_aa
from loans
