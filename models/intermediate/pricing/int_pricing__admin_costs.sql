-- Ours. A portfolio's administrative cost is the one that pricing/ gives. Without one, it is the lender's own from its
-- public accounts, if they are within two years, or else the nation's in the nearest year. The nation's is BCB's
-- figure, and ours after BCB's last year.

with books as (
    select * from {{ ref('int_pricing__books') }}
),

own as (
    select
        books.portfolio,
        arg_min(
            100 * costs.credit_administrative_brl * 12 / costs.months / costs.credit_brl,
            {{ distance('costs.year', 'year(books.book_month)') }}
        ) as cost_pct_aa
    from books
    inner join {{ ref('lender_costs') }} as costs on books.institution = costs.institution
    where costs.credit_administrative_brl > 0 and costs.credit_brl > 0 and abs(costs.year - year(books.book_month)) <= 2
    group by all
),

national_years as (
    select * from {{ ref('published_decomposition') }}
    union all by name
    select * from {{ ref('icc_decomposition') }}
    where method = 'public' and segment = 'total'
        and year > (select max(bcb.year) from {{ ref('published_decomposition') }} as bcb)
),

national as (
    select
        books.portfolio,
        arg_min(years.value_pp, {{ distance('years.year', 'year(books.book_month)') }}) as cost_pct_aa
    from books
    inner join national_years as years on years.component = 'administrative'
    group by all
)

select
    books.portfolio,
    coalesce(books.admin_cost_pct_aa, own.cost_pct_aa, national.cost_pct_aa) as admin_cost_pct_aa,
    case
        when coalesce(books.admin_cost_brl, books.admin_cost_pct_aa) is not null then 'user'
        when own.cost_pct_aa is not null then 'own_accounts'
        else 'national'
    end as admin_basis
from books
left join own on books.portfolio = own.portfolio
left join national on books.portfolio = national.portfolio
