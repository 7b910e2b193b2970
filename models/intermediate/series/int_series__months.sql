-- Each series by month. A daily series has both its mean and its first value, since indices differ in which they need.

select
    sgs_code,
    {{ month_of('observed_on') }} as reference_month,
    avg(value) as value,
    arg_min(value, observed_on) as first_value
from {{ ref('int_series__observations') }}
group by all
