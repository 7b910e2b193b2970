-- The months whose following twelve 3040s are all there, so that every default within the year can be seen.

with filed as (
    select distinct
        reference_month,
        institution
    from {{ ref('stg_scr3040__filings') }}
)

select
    filed.reference_month,
    filed.institution
from filed
inner join filed as later
    on filed.institution = later.institution
        and filed.reference_month < later.reference_month
        and later.reference_month <= {{ add_months('filed.reference_month', var('default_horizon_months')) }}
group by all
having count(*) = {{ var('default_horizon_months') }}
