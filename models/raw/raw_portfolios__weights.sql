-- A view on the landed Parquet files.

{{ config(materialized='view') }}

select
    files.file_name,
    weights.*
from {{ source('landed', 'portfolios_weights') }} as weights
inner join {{ ref('raw_portfolios__files') }} as files on weights.document_id = files.document_id
where not files.is_duplicate
