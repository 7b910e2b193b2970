-- The DI x Pré curve that prices each day's loans. A day that is absent here has no rate.

with doubts as (
    select
        subject,
        {{ all_flags('code') }} as flags
    from {{ ref('int_curves__notices') }}
    group by subject
),

figures as (
    select
        days.calendar_date,
        days.curve_date,
        days.is_carried,
        days.is_business_day,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            doubts.flags,
            case when days.is_carried and days.is_business_day then 'carried_curve' end
        ) as flags
    from {{ ref('int_curves__served_days') }} as days
    left join doubts on 'PRE ' || days.curve_date = doubts.subject
    where days.curve_code = 'PRE'
)

{{ with_quality('figures') }}
