-- A month is closed once its monthly block, or one of its last days, has been filed. An open month gives rates to its
-- safra but no month-end balance.

select
    institution,
    {{ month_of('reference_date') }} as reference_month,
    max(reference_date) as last_date,
    bool_or(has_monthly) as has_monthly,
    bool_or(has_monthly or last_day(reference_date) - reference_date <= {{ var('scr3050_closing_days') }}) as is_closed
from {{ ref('stg_scr3050__days') }}
where is_current
group by all
