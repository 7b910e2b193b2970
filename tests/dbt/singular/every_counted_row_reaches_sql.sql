-- Each document has as many rows in its reader's view as input_files counts for it. IF.data's register has no values,
-- and counts its lenders.

{{ config(group='sources') }}

with seen as (
    {% for folder, table in {
        'scr3040': 'operations', 'scr3050': 'lines', 'cosif': 'balances', 'ifdata': 'items', 'sgs': 'observations',
        'b3': 'vertices', 'institutions': 'rows', 'portfolios': 'loans', 'pricing': 'rows', 'assumptions': 'rows',
        'rates': 'rows', 'focus': 'rows', 'ratings': 'rows', 'histories': 'rows', 'quotes': 'rows'
    }.items() %}
        select
            '{{ folder }}' as source,
            document_id,
            count(*) as row_count
        from {{ landed(folder, table) }}
        group by document_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

registers as (
    select
        document_id,
        count(*) as row_count
    from {{ landed('ifdata', 'lenders') }}
    group by document_id
)

select documents.file_name
from {{ ref('stg_inputs__documents') }} as documents
left join seen on documents.source = seen.source and documents.document_id = seen.document_id
left join registers on documents.source = 'ifdata' and documents.document_id = registers.document_id
where not documents.is_duplicate and documents.row_count != coalesce(seen.row_count, registers.row_count, 0)
