-- Ours. What a conglomerate's balance sheet does not show. Its loans split as its credit reports do: rural and housing
-- are earmarked, trade finance and loans abroad are foreign, and the rest is free. Its fixed capital is that of its
-- members' balancetes within a year, or else all its permanent assets.

with stocks as (
    select
        banks.year,
        banks.reference_month,
        banks.institution,
        banks.scope,
        {{ concept('credit_portfolio') }} as loans_brl,
        {{ concept('permanent_assets') }} as permanent_brl
    from {{ ref('int_costs__banks') }} as banks
    inner join {{ ref('int_accounts__months') }} as measured
        on {{ same_values('banks', 'measured', ['reference_month', 'institution', 'scope']) }}
    where banks.scope != 'individual'
    group by all
),

books as (
    select
        stocks.year,
        stocks.institution,
        case
            when regexp_matches(items.ifdata_item, 'rural|habitac') then 'earmarked_loans'
            when regexp_matches(items.ifdata_item, 'exterior|abroad') then 'foreign_loans'
            else 'free_loans'
        end as concept,
        items.amount_brl
    from stocks
    inner join {{ ref('stg_ifdata__items') }} as items
        on {{ same_values('stocks', 'items', ['reference_month', 'institution', 'scope']) }}
    where ends_with(items.ifdata_item, '.balance') and not ends_with(items.ifdata_item, '.all.balance')
),

capital as (
    select
        stocks.year,
        stocks.institution,
        arg_min(own.amount_brl, {{ distance('own.reference_month', 'stocks.reference_month') }}) as amount_brl
    from stocks
    inner join {{ ref('int_lenders__members') }} as members
        on stocks.reference_month = members.reference_month and stocks.institution = members.bank
    inner join {{ ref('int_accounts__months') }} as own on members.institution = own.institution
    where own.scope = 'individual' and own.concept = 'fixed_capital'
        and abs(date_diff('month', own.reference_month, stocks.reference_month)) <= 12
    group by stocks.year, stocks.institution, members.institution
)

select
    stocks.year,
    stocks.institution,
    kinds.concept,
    stocks.loans_brl * sum(if(books.concept = kinds.concept, books.amount_brl, 0)) / nullif(sum(books.amount_brl), 0)
        as amount_brl,
    'conglomerate_credit_reports' as basis
from stocks
inner join books on stocks.year = books.year and stocks.institution = books.institution
cross join (values ('free_loans'), ('earmarked_loans'), ('foreign_loans')) as kinds (concept)
group by stocks.year, stocks.institution, kinds.concept, stocks.loans_brl
union all
select
    stocks.year,
    stocks.institution,
    'fixed_capital' as concept,
    least(sum(capital.amount_brl), stocks.permanent_brl) as amount_brl,
    if(count(capital.year) > 0, 'members_balancetes', 'permanent_assets') as basis
from stocks
left join capital on stocks.year = capital.year and stocks.institution = capital.institution
group by stocks.year, stocks.institution, stocks.permanent_brl
