-- Finds loans that a 3040 lists more than once: the same client, contract and modality. Every copy still counts in the
-- results, and this gives the reais beyond the largest one for the warning.

{{ config(materialized='operation_grain', tags=['operation_grain'], meta={'months': 'stg_scr3040__filings'}) }}

{# Spark gives each partition to one task, and DuckDB is quickest with few. #}
{% set partitions = 'reference_month' ~ (', loan_hash' if target.type == 'spark' else '') %}

-- Sorting a number is far cheaper than grouping texts, so only the loans that share a hash are compared.
with hashed as (
    select
        reference_month,
        {{ hash_of('borrower_id, contract_id') }} as loan_hash
    from {{ ref('stg_scr3040__operations') }}
    where contract_id is not null
),

neighbours as (
    select
        *,
        lag(loan_hash) over (partition by {{ partitions }} order by loan_hash) as hash_before
    from hashed
),

shared as (
    select distinct
        reference_month,
        loan_hash
    from neighbours
    where loan_hash = hash_before
),

contracts as (
    select
        loans.reference_month,
        loans.institution,
        max(loans.document_id) as document_id,
        max(loans.line) as line,
        sum(loans.balance_brl) - max(loans.balance_brl) as balance_brl
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join shared
        on loans.reference_month = shared.reference_month
            and {{ hash_of('loans.borrower_id, loans.contract_id') }} = shared.loan_hash
    where loans.balance_brl > 0 and loans.contract_id is not null
    group by
        loans.reference_month, loans.institution, loans.client_type, loans.borrower_id, loans.contract_id,
        loans.modality_code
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
