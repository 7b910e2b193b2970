-- Each lender's bank in a quarter: its financial conglomerate to 2024, its prudential one from 2025, or itself.

select
    reference_month,
    institution,
    {{ usual_scope('year(reference_month)') }} as conglomerate_basis,
    coalesce(
        case conglomerate_basis when 'prudential' then prudential_conglomerate else financial_conglomerate end,
        institution
    ) as bank
from {{ ref('stg_ifdata__lenders') }}
where scope = 'individual' and has_conglomerates
