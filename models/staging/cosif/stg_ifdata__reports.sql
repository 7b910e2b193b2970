-- The items for which each report informs any value, so that one that a new layout lacks is noticed.

select
    file_name,
    {{ month_of('reference_date') }} as reference_month,
    report,
    list(distinct ifdata_item) as items
from {{ landed('ifdata', 'items') }}
group by all
