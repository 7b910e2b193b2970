-- Every document of every folder, and what became of it.

with documents as (
    {% for source in [
        'scr3040', 'scr3050', 'sgs', 'b3', 'institutions', 'cosif', 'ifdata', 'portfolios', 'pricing', 'assumptions'
    ] %}
        select * from {{ ref('raw_' ~ source ~ '__files') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

superseded as (
    select document_id from {{ ref('stg_scr3040__filings') }}
    where not is_current
    union all
    select document_id from {{ ref('stg_scr3050__days') }}
    group by document_id
    having not bool_or(is_current)
)

select
    documents.*,
    case
        when documents.is_duplicate then 'duplicate'
        when superseded.document_id is not null then 'superseded'
        when documents.row_count = 0 then 'empty'
        else 'read'
    end as status
from documents
left join superseded on documents.document_id = superseded.document_id
