-- Estudo Especial 51, sections I to IX: every line of the decomposition, for the system's segments.

select
    year,
    method,
    segment,
    item,
    value_pp,
    basis
from {{ ref('icc_decomposition_detail') }}
where institution = 'all'
order by year, method, segment, item_order
