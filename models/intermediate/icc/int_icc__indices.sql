-- What is compounded onto an indexed loan: the index of the month of concession. Nota Técnica 45, section 4.6.
-- For the dollar it is B3's dollar x Pré rate, the variation that the market expected, not the one that came.

select
    index_name,
    reference_month,
    index_pct_aa
from {{ ref('int_series__indices') }}
