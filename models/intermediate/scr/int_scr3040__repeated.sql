-- Finds loans that a 3040 lists more than once: the same client, contract and modality. Every copy still counts in the
-- results, and this gives the reais beyond the largest one for the warning.

{{ config(materialized='operation_grain', tags=['operation_grain'], meta={'months': 'stg_scr3040__filings'}) }}

with contracts as (
    select
        reference_month,
        institution,
        max(document_id) as document_id,
        max(line) as line,
        sum(balance_brl) - max(balance_brl) as balance_brl
    from {{ ref('stg_scr3040__operations') }}
    where balance_brl > 0 and contract_id is not null
    group by reference_month, institution, client_type, borrower_id, contract_id, modality_code
    having count(*) > 1
)

select
    reference_month,
    institution,
    document_id,
    min(line) as line,
    count(*) as operations,
    sum(balance_brl) as balance_brl
from contracts
group by reference_month, institution, document_id
