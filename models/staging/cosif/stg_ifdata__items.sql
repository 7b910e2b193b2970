-- One value for each lender, month and IF.data column, in reais. Several reports can repeat a column. Olinda's reply
-- wins, as it has the cents, and else the first export by name. `is_disputed` marks copies that differ by over R$1,000.

with files as (
    select
        document_id,
        file_name,
        row_number() over (order by layout = 'export', file_name) as precedence
    from {{ ref('raw_ifdata__files') }}
    where not is_duplicate
),

dated as (
    select * replace ({{ month_of('reference_date') }} as reference_date) from {{ landed('ifdata', 'items') }}
),

items as (
    select
        items.reference_date,
        items.scope,
        items.institution,
        case when starts_with(items.report, 'credit_') then items.report end as book,
        items.ifdata_item,
        arg_min(items.thousands, files.precedence) as thousands,
        min(files.precedence) as precedence,
        max(items.thousands) - min(items.thousands) > 1 as is_disputed
    from dated as items
    inner join files on items.document_id = files.document_id
    group by all
)

select
    items.reference_date as reference_month,
    items.scope,
    items.institution,
    concat_ws('.', items.book, items.ifdata_item) as ifdata_item,
    round(1000 * items.thousands, 2) as amount_brl,
    files.file_name,
    items.is_disputed
from items
inner join files on items.precedence = files.precedence
