-- Ours: a bank belongs to the group of Estudo Especial 86 that most of its listed lenders were ever in.

with lenders as (
    select distinct
        coalesce(members.bank, listed.institution) as bank,
        listed.institution,
        listed.lender_group
    from {{ ref('lender_groups') }} as listed
    left join {{ ref('int_lenders__members') }} as members on listed.institution = members.institution
)

select
    bank,
    lender_group
from lenders
group by bank, lender_group
qualify row_number() over (partition by bank order by count(*) desc, lender_group asc) = 1
