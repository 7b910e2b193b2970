-- A loan leaves the register by being filed once more, with an exit and no balance. These had a balance in one month
-- and are simply absent from the lender's next.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings', 'months_ahead': 1}
) }}

with loans as (
    select * from {{ ref('stg_scr3040__operations') }}
    where contract_id is not null
),

followed as (
    select distinct
        institution,
        {{ add_months('reference_month', -1) }} as reference_month
    from {{ ref('stg_scr3040__filings') }}
)

select
    loans.reference_month,
    loans.institution,
    loans.document_id,
    min(loans.line) as line,
    count(*) as operations,
    sum(loans.balance_brl) as balance_brl
from loans
inner join followed on loans.institution = followed.institution and loans.reference_month = followed.reference_month
anti join loans as later
    on loans.institution = later.institution
        and loans.borrower_id = later.borrower_id
        and loans.contract_id = later.contract_id
        and later.reference_month = {{ add_months('loans.reference_month', 1) }}
where loans.balance_brl > 0
group by loans.reference_month, loans.institution, loans.document_id
