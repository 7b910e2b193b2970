-- The items of each 3040, summed by all that a scale can tell apart and by why they are left out.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months'}
) }}

select
    reference_month,
    institution,
    kind,
    reason,
    modality_key,
    rating,
    filed_rating,
    stage,
    carteira,
    days_late,
    defaulted_share > 0 as is_in_default,
    sum(cast(operations as double)) as operations,
    sum(filed_brl) as filed_brl,
    sum(exposure_brl) as exposure_brl,
    sum(exposure_brl * provision_share) as provision_brl,
    sum(exposure_brl * overdue_share) as overdue_brl
from {{ ref('int_risk__scr_items') }}
group by all
