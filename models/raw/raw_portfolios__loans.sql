-- A view on the landed Parquet files. It may hold borrowers' identifiers.

{{ config(materialized='view') }}

select
    files.file_name,
    loans.*
from {{ source('landed', 'portfolios_loans') }} as loans
inner join {{ ref('raw_portfolios__files') }} as files on loans.document_id = files.document_id
where not files.is_duplicate
