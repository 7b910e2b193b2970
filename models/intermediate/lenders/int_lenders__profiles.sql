-- What is known about each lender, from every source. Where they differ, the lowest `precedence` is believed.

select
    institution,
    year,
    1 as precedence,
    name,
    macro_segment,
    is_automaker_bank
from {{ ref('stg_institutions__lenders') }}
union all
select
    lenders.institution,
    year(lenders.reference_month) as year,
    2 as precedence,
    arg_max(lenders.name, lenders.reference_month) as name,
    arg_max(lenders.macro_segment, lenders.reference_month) as macro_segment,
    bool_or(automakers.institution is not null) as is_automaker_bank
from {{ ref('stg_ifdata__lenders') }} as lenders
left join {{ ref('automaker_banks') }} as automakers on lenders.institution = automakers.institution
where lenders.scope = 'individual'
group by all
