-- Each lender's portfolios come from its own latest 3040. The natures that it holds tell which guarantees repeat loans.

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
    string_agg(distinct cast(loans.nature_code as varchar), ';') as natures
from latest
left join {{ ref('int_scr3040__classified') }} as loans
    on latest.institution = loans.institution and latest.reference_month = loans.reference_month
group by all
