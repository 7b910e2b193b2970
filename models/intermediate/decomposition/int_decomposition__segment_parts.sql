-- Each segment as a sum of cells, or of their non-revolving parts.

select
    segment,
    unnest(string_split(cells, ' ')) as cell,
    case when non_revolving_only then replace(cell, '_', '_non_revolving_') else cell end as part
from {{ ref('segments') }}
