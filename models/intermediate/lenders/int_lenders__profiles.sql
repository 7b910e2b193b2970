-- What is known about each lender, from every source. Where they differ, the lowest `precedence` is believed.

select
    institution,
    year,
    1 as precedence,
    name,
    macro_segment,
    is_automaker_bank
from {{ ref('stg_institutions__lenders') }}
