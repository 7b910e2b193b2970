-- A view on the landed Parquet files, superseded remessas included. It holds borrowers' identifiers.
-- depends_on: {{ ref('raw_scr3040__files') }}

{{ config(materialized='view', tags=['operation_grain']) }}

select * from {{ source('landed', 'scr3040_operations') }}
