-- The columns for which each IF.data file has any value. If BCB renames a column, it goes missing here and is warned
-- of.

select
    file_name,
    {{ month_of('reference_date') }} as reference_month,
    scope,
    report,
    list(distinct ifdata_item) as items,
    list(distinct institution) as institutions
from {{ landed('ifdata', 'items') }}
group by all
