-- Balancetes' accounts with the signs of the public files, in which expenses and provisions are negative. A lender's
-- own XML has no signs, so those accounts are negated here.

{{ config(materialized='view') }}

with balances as (
    select
        *,
        cast(account as varchar) as code
    from {{ landed('cosif', 'balances') }}
),

debits as (
    select list(prefix) as prefixes from {{ ref('cosif_debit_accounts') }}
)

select
    balances.file_name,
    balances.document_id,
    files.remessa,
    balances.sheet,
    balances.line,
    {{ month_of('balances.reference_date') }} as reference_month,
    balances.cosif_document,
    balances.entity,
    coalesce(balances.agency, '') as agency,
    balances.name,
    balances.taxonomy,
    balances.code as account,
    case
        when balances.is_signed then balances.balance_brl
        when list_has_any(debits.prefixes, [balances.code[:1], balances.code[:3], balances.code[:5]])
            then -balances.balance_brl
        else balances.balance_brl
    end as balance_brl
from balances
left join {{ ref('raw_cosif__files') }} as files on balances.document_id = files.document_id
cross join debits
