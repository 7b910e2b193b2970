-- The balancete files that are not copies of others.

select
    document_id,
    remessa
from {{ ref('raw_cosif__files') }}
where not is_duplicate
