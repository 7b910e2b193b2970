-- Ours. The rate of a bank's "outros", which mixes overdrafts with far cheaper loans. A modality whose rates BCB
-- publishes counts only if the bank published one within a year of the quarter, or of the nearest month with rates. A
-- bank that publishes rates but none for consumers, such as a farm lender, lends to people as in the rest of its book.

with national as (
    select * from {{ ref('int_banks__modalities') }}
    where ends_with(ifdata_group, '.outros_creditos')
),

rate_months as (
    select distinct reference_month from {{ ref('int_banks__rates') }}
),

reach as (
    select
        quarters.reference_month,
        11 + min(abs(date_diff('month', rates.reference_month, quarters.reference_month))) as months
    from (select distinct books.reference_month from {{ ref('int_banks__books') }} as books) as quarters
    cross join rate_months as rates
    group by all
),

offered as (
    select distinct
        reach.reference_month,
        links.bank,
        rates.modality_key
    from reach
    inner join {{ ref('int_banks__links') }} as links on reach.reference_month = links.reference_month
    inner join {{ ref('int_banks__rates') }} as rates on links.institution = rates.institution
    where abs(date_diff('month', rates.reference_month, reach.reference_month)) <= reach.months
),

wholesale as (
    select
        books.reference_month,
        books.bank,
        {{ weighted_mean('rates.rate_pct_am', 'books.balance_brl') }} as rate_pct_am
    from {{ ref('int_banks__books') }} as books
    inner join {{ ref('int_banks__group_rates') }} as rates
        on books.reference_month = rates.reference_month and books.ifdata_group = rates.ifdata_group
    where not ends_with(books.ifdata_group, '.outros_creditos') and (books.reference_month, books.bank) in (
            select (offered.reference_month, offered.bank) from offered
            group by offered.reference_month, offered.bank
            having not bool_or(starts_with(offered.modality_key, 'free_pf'))
        )
    group by all
)

select
    books.reference_month,
    books.bank,
    books.ifdata_group,
    coalesce(max(wholesale.rate_pct_am), {{ weighted_mean('national.rate_pct_am', 'national.balance_brl') }})
        as rate_pct_am
from {{ ref('int_banks__books') }} as books
inner join national on books.reference_month = national.reference_month and books.ifdata_group = national.ifdata_group
left join offered
    on books.reference_month = offered.reference_month and books.bank = offered.bank
        and national.modality_key = offered.modality_key
left join wholesale
    on books.reference_month = wholesale.reference_month and books.bank = wholesale.bank
        and starts_with(books.ifdata_group, 'credit_pf')
where offered.bank is not null or (national.reference_month, national.modality_key) not in (
        select (anyone.reference_month, anyone.modality_key) from offered as anyone
    )
group by all
