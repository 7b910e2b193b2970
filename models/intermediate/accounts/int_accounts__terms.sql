-- Each way to measure a concept, with how deep a balancete must go to have all of its accounts.

with terms as (
    select * from {{ ref('cosif_concepts') }}
)

select
    *,
    count(*) over way as terms,
    max(case when chart is not null then {{ account_level('term') }} end) over way as depth
from terms
window way as (partition by concept, basis, chart)
