-- Ours. Each lender's ICC in a modality, beside its bank and the most that it can hold of that modality. That is its
-- book in the modality's Cosif account, or its whole book if it has no balancete.

select
    lenders.*,
    links.bank,
    coalesce(books.book_brl, links.loans_brl) as book_brl
from {{ ref('int_banks__lender_iccs') }} as lenders
inner join {{ ref('int_banks__links') }} as links
    on lenders.reference_month = links.reference_month and lenders.institution = links.institution
left join {{ ref('rate_modalities') }} as modalities on lenders.modality_key = modalities.modality_key
left join {{ ref('int_banks__lender_books') }} as books
    on lenders.reference_month = books.reference_month and lenders.institution = books.institution
        and modalities.loan_account = books.loan_account
