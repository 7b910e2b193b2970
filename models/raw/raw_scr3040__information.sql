-- A view on the landed Parquet files, superseded remessas included.
-- depends_on: {{ ref('raw_scr3040__files') }}

{{ config(materialized='view') }}

select * from {{ source('landed', 'scr3040_information') }}
