-- A concept such as credit income can be measured from exact accounts, from wider ones or from IF.data. This gives each
-- measure that a lender's files allow. A balancete omits accounts that are zero, so an absent account counts as zero if
-- the file is detailed enough to have it. IF.data counts only if it gives every term that is not optional.

with terms as (
    select * from {{ ref('int_accounts__terms') }}
),

filings as (
    select * from {{ ref('int_accounts__filings') }}
    where outcome = 'used'
)

select
    filings.reference_month,
    'individual' as scope,
    filings.entity as institution,
    terms.concept,
    terms.kind,
    terms.basis,
    filings.file_name,
    coalesce(sum(terms.sign * balances.balance_brl), 0) as amount_brl
from filings
inner join terms on filings.chart = terms.chart and filings.depth >= terms.depth and terms.basis != 'ifdata'
left join {{ ref('stg_cosif__balances') }} as balances
    on filings.document_id = balances.document_id
        and filings.reference_month = balances.reference_month
        and filings.cosif_document = balances.cosif_document
        and filings.entity = balances.entity
        and filings.agency = balances.agency
        and terms.term = balances.account
group by all
union all
select
    items.reference_month,
    items.scope,
    items.institution,
    terms.concept,
    terms.kind,
    terms.basis,
    min(items.file_name) as file_name,
    sum(terms.sign * items.amount_brl) as amount_brl
from {{ ref('stg_ifdata__items') }} as items
inner join terms
    on items.ifdata_item = terms.term and terms.chart = {{ chart_of_month('items.reference_month') }}
group by all
having count(*) filter (where not terms.is_optional) = max(terms.terms)
