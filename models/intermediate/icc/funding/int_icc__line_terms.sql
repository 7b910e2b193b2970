-- The distinct combinations of month, credit line, index and term for which `official` or `contract` needs an index or
-- a funding rate. Listing them first lets each be read off the curves once.

select
    pricing_month,
    credit_line,
    index_name,
    term_days
from {{ ref('int_icc__official_lines') }}
union
select
    pricing_month,
    credit_line,
    index_name,
    term_days
from {{ ref('int_icc__contract_positions') }}
where pricing_month is not null and not is_interest_free
