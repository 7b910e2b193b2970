-- Each priced portfolio, with the month and the kind of lender whose taxes and rates apply to it. The month is the one
-- that pricing/ gives, or else that of the lender's latest 3040. A tape without a date takes the calendar's last month,
-- and so the latest rates. A tape, or a lender of unknown kind, is taken for a bank's.

select
    given.* exclude (given.modality, given.file_name, given.line, given.book_date),
    portfolios.institution,
    portfolios.scope,
    latest.reference_month as filed_month,
    coalesce(
        {{ month_of('given.book_date') }}, latest.reference_month, date '{{ var("calendar_last_year") }}-12-01'
    ) as book_month,
    kinds.lender_kind is not null as is_kind_known,
    coalesce(kinds.lender_kind, 'bank') as lender_kind
from {{ ref('stg_pricing__assumptions') }} as given
left join {{ ref('int_risk__portfolios') }} as portfolios on given.portfolio = portfolios.portfolio
left join {{ ref('int_risk__latest_months') }} as latest on portfolios.institution = latest.institution
left join {{ ref('int_lenders__kinds') }} as kinds on portfolios.institution = kinds.institution
where given.modality is null
