-- The balance of each kind of lender in an ICC, which weighs their tax rates.

select
    members.year,
    members.method,
    members.institution,
    coalesce(kinds.taxed_as, kinds.lender_kind, 'bank') as lender_kind,
    sum(members.balance_months) as balance_months
from {{ ref('int_decomposition__members') }} as members
left join {{ ref('int_lenders__kinds') }} as kinds on members.lender = kinds.institution
where members.balance_months > 0
group by all
