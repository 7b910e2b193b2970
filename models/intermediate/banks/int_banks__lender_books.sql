-- Ours. How much of a lender's book is in the Cosif account of each kind of loan: loans and discounts, financing, or
-- property. That is its share in the nearest balancete, times the quarter's book. An empty account counts for a
-- millionth, so that a bank whose lenders all have none still weighs them by their books.

with shares as (
    select
        accounts.reference_month,
        accounts.institution,
        accounts.concept as loan_account,
        least(1, greatest(1e-6, accounts.amount_brl / books.amount_brl)) as share
    from {{ ref('int_accounts__months') }} as accounts
    inner join {{ ref('int_accounts__months') }} as books
        on {{ same_values('accounts', 'books', ['reference_month', 'scope', 'institution']) }}
    where accounts.concept in (select known.loan_account from {{ ref('rate_modalities') }} as known)
        and books.concept = 'credit_portfolio' and books.amount_brl > 0
)

select
    links.reference_month,
    links.institution,
    shares.loan_account,
    links.loans_brl * arg_min(shares.share, {{ distance('shares.reference_month', 'links.reference_month') }})
        as book_brl
from {{ ref('int_banks__links') }} as links
inner join shares on links.institution = shares.institution
group by links.reference_month, links.institution, shares.loan_account, links.loans_brl
