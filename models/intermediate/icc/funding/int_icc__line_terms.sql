-- Every month, line, index and term that `official` or `contract` needs a price for, so that each is worked out once.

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
