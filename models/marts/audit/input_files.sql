-- What was read. A file that is refused stops the build and never appears here.

select
    source,
    file_name,
    layout,
    status,
    institution,
    reference_date,
    remessa,
    part,
    row_count,
    content_hash,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_audit__documents') }}
