-- Thousands become reais. Several exports repeat a column; the first file by name gives it.

select
    {{ month_of('reference_date') }} as reference_month,
    institution,
    ifdata_item,
    1000 * arg_min(thousands, file_name) as amount_brl,
    min(file_name) as file_name,
    max(thousands) - min(thousands) > 1 as is_disputed
from {{ ref('raw_ifdata__items') }}
group by all
