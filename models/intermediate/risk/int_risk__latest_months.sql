-- A lender's portfolios come from its latest 3040. A sold loan can be filed twice, as a loan and as a guarantee, so
-- this also lists the natures in that filing, by which the guarantee can be left out.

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
