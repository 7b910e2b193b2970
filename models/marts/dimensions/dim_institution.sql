-- Each lender under its latest name: the user's, else IF.data's, else its balancete's, else its CNPJ root.

with names as (
    select * from {{ ref('int_lenders__profiles') }}
    union all by name
    select
        entity as institution,
        year(reference_month) as year,
        name,
        3 as precedence
    from {{ ref('int_accounts__filings') }}
    where outcome = 'used'
    union all by name
    select distinct
        institution,
        year(starts_on) as year,
        name,
        4 as precedence
    from {{ ref('stg_rates__windows') }}
    union all by name
    select institution from {{ ref('stg_inputs__documents') }}
    where institution is not null
),

lenders as (
    select
        institution,
        coalesce(arg_min(name, (precedence, -year, name)), institution) as name,
        arg_min(macro_segment, (precedence, -year)) as macro_segment
    from names
    group by institution
)

select
    institution,
    name as name_pt,
    name as name_en,
    macro_segment,
    {{ is_synthetic() }} as is_synthetic
from lenders
union all
select
    'all' as institution,
    'Todas as instituições' as name_pt,
    'All lenders' as name_en,
    null as macro_segment,
    {{ is_synthetic() }} as is_synthetic
