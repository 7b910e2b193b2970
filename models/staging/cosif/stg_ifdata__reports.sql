-- The columns for which each IF.data file has any value. If BCB renames a column, it goes missing here and is warned
-- of.

select
    file_name,
    {{ month_of('reference_date') }} as reference_month,
    report,
    list(distinct ifdata_item) as items
from {{ landed('ifdata', 'items') }}
group by all
