-- Each filed month, with the lender's filing before it, which is not the month before if one is missing. A sold loan
-- can be filed twice, as a loan and as a guarantee, so this also says whether the filing has sold loans. Rows of
-- ratings/ without a month are for a lender's latest filing.

with months as (
    select
        filings.reference_month,
        filings.institution,
        coalesce(bool_or(own.is_sold), false) as has_sold_loans
    from {{ ref('stg_scr3040__filings') }} as filings
    left join {{ ref('int_scr3040__classified') }} as loans on filings.document_id = loans.document_id
    left join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
    group by all
)

select
    months.*,
    lag(months.reference_month) over filed as previous_month,
    coalesce(previous_month = {{ add_months('months.reference_month', -1) }}, false) as is_consecutive,
    lead(months.reference_month) over filed is null and exists (
        select 1 from {{ ref('stg_ratings__rows') }} as given
        where given.month is null
    ) as takes_undated_ratings
from months
window filed as (partition by months.institution order by months.reference_month)
