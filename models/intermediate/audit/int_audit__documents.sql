-- Every document of every folder, and what became of it.

with documents as (
    select * from {{ ref('stg_inputs__documents') }}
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
