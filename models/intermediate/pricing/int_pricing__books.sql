-- Each priced portfolio, with the month and the kind of lender whose taxes and rates apply to it. The month is the one
-- that pricing/ gives, or else that of the lender's latest 3040, or else that of `as_of`. A lender whose kind neither
-- pricing/ nor any other file gives is taken for a bank. A lender's past months are priced like its latest, each under
-- its own law and rates.

select
    coalesce(portfolios.portfolio, given.portfolio) as portfolio,
    given.* exclude (given.portfolio, given.modality, given.file_name, given.line, given.book_date, given.lender_kind),
    portfolios.institution,
    portfolios.scope,
    portfolios.past_month,
    coalesce(portfolios.past_month, latest.reference_month) as filed_month,
    {{ month_of('coalesce(portfolios.past_month, given.book_date, latest.reference_month, today.as_of)') }}
        as book_month,
    coalesce(given.lender_kind, kinds.lender_kind) is not null as is_kind_known,
    coalesce(given.lender_kind, kinds.taxed_as, kinds.lender_kind, 'bank') as lender_kind
from {{ ref('stg_pricing__assumptions') }} as given
left join {{ ref('stg_inputs__today') }} as today on true
left join {{ ref('int_risk__portfolios') }} as portfolios on given.portfolio = {{ priced_as('portfolios') }}
left join {{ ref('int_risk__latest_months') }} as latest on portfolios.institution = latest.institution
left join {{ ref('int_lenders__kinds') }} as kinds on portfolios.institution = kinds.institution
where given.modality is null
