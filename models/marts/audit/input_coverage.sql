-- Why a mart is empty or a figure is NULL, and which input would fill it.

select
    needs.mart,
    needs.purpose,
    needs.input_name,
    split_part(needs.input_name, ':', 1) || '/' as folder,
    needs.is_required,
    coalesce(inputs.is_present, false) as is_present,
    inputs.first_month,
    inputs.last_month,
    inputs.missing_sgs_codes,
    {{ is_synthetic() }} as is_synthetic,
    needs.purpose_pt
from {{ ref('mart_inputs') }} as needs
left join {{ ref('int_audit__inputs') }} as inputs on needs.input_name = inputs.input_name
