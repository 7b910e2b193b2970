-- A higher remessa replaces the whole earlier one, all parts included.

select
    document_id,
    file_name,
    institution,
    reference_date as reference_month,
    remessa,
    part,
    landed_by,
    remessa = max(remessa) over (partition by institution, reference_date) as is_current,
    provision_method
from {{ ref('raw_scr3040__files') }}
where not is_duplicate and document_id is not null
