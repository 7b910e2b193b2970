-- The vertices of the curves that we use. When several files have a day's curve, one is taken whole: TaxaSwap before
-- the web CSV, which has fewer decimals, and then the file with more vertices.

with vertices as (
    select
        vertices.*,
        files.layout,
        count(*) over (partition by vertices.document_id, vertices.curve_date, vertices.curve_code) as vertex_count
    from {{ landed('b3', 'vertices') }} as vertices
    inner join {{ ref('raw_b3__files') }} as files
        on vertices.document_id = files.document_id and not files.is_duplicate
    where vertices.curve_code in ('PRE', 'DIC', 'DIM', 'TP', 'DP', 'LIB') and vertices.calendar_days > 0
)

select
    file_name,
    document_id,
    line,
    curve_date,
    curve_code,
    calendar_days,
    business_days as b3_business_days,
    rate_pct_aa,
    dense_rank() over (
        partition by curve_date, curve_code
        order by layout = 'web_csv' asc, vertex_count desc, file_name asc, document_id asc
    ) = 1 as is_current
from vertices
