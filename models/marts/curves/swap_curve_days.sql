-- The DI x Pré curve that prices each day's loans. A day that is absent here has no rate.

select
    calendar_date,
    curve_date,
    is_carried,
    is_business_day,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_curves__served_days') }}
where curve_code = 'PRE'
