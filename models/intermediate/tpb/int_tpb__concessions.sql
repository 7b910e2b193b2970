-- The criteria on the borrower: it is a large company, and nearly all that it owes is low-risk. Estudo Especial 40,
-- "Tomadores". Removed loans are summed.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings'}
) }}

with concessions as (
    select
        loans.*,
        borrowers.largest_portfolio_brl,
        case
            when loans.removed_by is not null then loans.removed_by
            when coalesce(borrowers.client_size, 0) != criteria.large_size then 'size'
            when round(borrowers.low_risk_brl - criteria.min_low_risk_share * borrowers.balance_brl, 4) <= 0 then 'risk'
        end as failed
    from {{ ref('int_tpb__candidates') }} as loans
    inner join {{ ref('tpb_criteria') }} as criteria
        on loans.reference_month between criteria.valid_from and criteria.valid_until
    left join {{ ref('int_tpb__borrowers') }} as borrowers
        on loans.reference_month = borrowers.reference_month and loans.borrower_id = borrowers.borrower_id
)

select
    reference_month,
    institution,
    document_id,
    failed as removed_by,
    {% for column in [
        'position', 'line', 'borrower_id', 'largest_portfolio_brl', 'index_code', 'index_percent', 'fixed_pct_aa',
        'granted_on', 'matures_on'
    ] %}
        case when failed is null then {{ column }} end as {{ column }},
    {% endfor %}
    cast(sum(operations) as bigint) as operations,
    sum(granted_brl) as granted_brl,
    sum(balance_brl) as balance_brl
from concessions
group by all
