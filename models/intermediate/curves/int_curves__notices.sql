-- Curves that disagree with another file or with our calendar.

with vertices as (
    select * from {{ ref('stg_b3__vertices') }}
),

notices as (
    select
        {{ notice("'b3'", "'conflicting_curve'",
            {'curve': 'unused.curve_code', 'day': 'unused.curve_date', 'used': 'used.file_name'}, 'unused.file_name',
            'min(unused.line)', month=month_of('unused.curve_date'), subject="unused.curve_code || ' ' || unused.curve_date") }}
    from vertices as unused
    inner join vertices as used on {{ same_values('unused', 'used', ['curve_date', 'curve_code', 'calendar_days']) }}
    where used.is_current and abs(unused.rate_pct_aa - used.rate_pct_aa) > 0.00501
    group by all
    union all
    select
        {{ notice("'b3'", "'calendar_differs'", {'vertices': 'count(*)', 'day': 'curve_date'}, 'file_name',
            month=month_of('curve_date'), subject="'PRE ' || curve_date") }}
    from {{ ref('int_curves__spans') }}
    where curve_code = 'PRE' and to_business_days != b3_business_days
    group by file_name, curve_date
)

{{ each_once('notices') }}
