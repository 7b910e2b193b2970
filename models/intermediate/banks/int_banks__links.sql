-- Each lender that publishes rates, in each quarter: its bank and the size of its own loan book. IF.data's quarters
-- have gaps, so both are those of the nearest quarter, and a bank of the year's usual kind comes first.

with quarters as (
    select {{ quarter_end('reference_month') }} as reference_month from {{ ref('int_banks__rates') }}
    union
    select reference_month from {{ ref('int_banks__books') }}
),

lenders as (
    select distinct institution from {{ ref('int_banks__rates') }}
),

banks as (
    select
        quarters.reference_month,
        members.institution,
        arg_min(
            members.reference_month,
            1e6 * cast(members.conglomerate_basis != {{ usual_scope('year(quarters.reference_month)') }} as integer)
            + {{ distance('members.reference_month', 'quarters.reference_month') }}
        ) as register_month
    from quarters
    cross join {{ ref('int_lenders__members') }} as members
    semi join lenders on members.institution = lenders.institution
    group by quarters.reference_month, members.institution
),

sizes as (
    select
        quarters.reference_month,
        books.institution,
        arg_min(books.amount_brl, {{ distance('books.reference_month', 'quarters.reference_month') }}) as loans_brl
    from quarters
    cross join {{ ref('int_accounts__months') }} as books
    semi join lenders on books.institution = lenders.institution
    where books.scope = 'individual' and books.concept = 'credit_portfolio' and books.amount_brl > 0
    group by all
)

select
    quarters.reference_month,
    lenders.institution,
    members.bank,
    members.conglomerate_basis,
    sizes.loans_brl
from quarters
cross join lenders
left join banks on quarters.reference_month = banks.reference_month and lenders.institution = banks.institution
left join {{ ref('int_lenders__members') }} as members
    on banks.institution = members.institution and banks.register_month = members.reference_month
left join sizes on quarters.reference_month = sizes.reference_month and lenders.institution = sizes.institution
