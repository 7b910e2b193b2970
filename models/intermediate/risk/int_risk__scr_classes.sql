-- The items of the latest 3040s, summed by all that a scale can tell apart and by why they are left out.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

select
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
    sum(filed_brl) as filed_brl,
    sum(exposure_brl) as exposure_brl,
    sum(exposure_brl * provision_share) as provision_brl,
    sum(exposure_brl * overdue_share) as overdue_brl
from {{ ref('int_risk__scr_items') }}
group by all
