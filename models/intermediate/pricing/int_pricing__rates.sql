-- The rates that pricing/ leaves open. The target return and the opportunity cost are Selic in the book's month, as in
-- Britto and Cerri, section 5, or the paper's own figure if there is no Selic. Funding is that of the lender's
-- `contract` ICC for the same loans, or else Selic.

with own_funding as (
    select
        reference_month,
        institution,
        modality_key as scope,
        funding_pct_aa
    from {{ ref('icc_by_modality') }}
    where method = 'contract'
    union all
    select
        reference_month,
        institution,
        'all' as scope,
        funding_pct_aa
    from {{ ref('icc') }}
    where method = 'contract' and segment = 'total'
),

selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

paper as (
    select max(target_raroc_pct) as selic_pct_aa from {{ ref('paper_portfolios') }}
)

select
    books.portfolio,
    coalesce(books.target_raroc_pct, selic.index_pct_aa, paper.selic_pct_aa) as target_raroc_pct,
    coalesce(books.opportunity_pct_aa, selic.index_pct_aa, books.target_raroc_pct, paper.selic_pct_aa)
        as opportunity_pct_aa,
    coalesce(books.funding_pct_aa, own_funding.funding_pct_aa, selic.index_pct_aa) as funding_pct_aa,
    case
        when books.target_raroc_pct is not null then 'user'
        when selic.index_pct_aa is not null then 'selic'
        else 'paper'
    end as target_basis,
    case
        when books.funding_pct_aa is not null then 'user'
        when own_funding.funding_pct_aa is not null then 'own'
        when selic.index_pct_aa is not null then 'selic'
    end as funding_basis
from {{ ref('int_pricing__books') }} as books
cross join paper
asof left join selic on books.book_month >= selic.reference_month
left join own_funding
    on books.filed_month = own_funding.reference_month and books.institution = own_funding.institution
        and books.scope = own_funding.scope
