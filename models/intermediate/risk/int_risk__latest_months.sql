-- Each lender's portfolios come from its own latest 3040.

select
    institution,
    max(reference_month) as reference_month
from {{ ref('stg_scr3040__filings') }}
group by institution
