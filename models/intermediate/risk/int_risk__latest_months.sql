-- A lender's portfolios come from its latest 3040. A sold loan can be filed twice, as a loan and as a guarantee, so
-- this also says whether that filing has sold loans.

with latest as (
    select
        institution,
        max(reference_month) as reference_month
    from {{ ref('stg_scr3040__filings') }}
    group by institution
)

select
    latest.institution,
    latest.reference_month,
    coalesce(bool_or(own.is_sold), false) as has_sold_loans
from latest
left join {{ ref('int_scr3040__classified') }} as loans
    on latest.institution = loans.institution and latest.reference_month = loans.reference_month
left join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
group by all
