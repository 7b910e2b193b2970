-- The risk and pricing marts are those of a lender's latest 3040. Its earlier ones make its history.

select
    institution,
    max(reference_month) as reference_month
from {{ ref('stg_scr3040__filings') }}
group by institution
