-- Each bank's loan rate, term and funding. With a 3050: its ten modalities, funded at December's swap for their mean
-- term (Costa and Nakane, section III.5). Ours, without one: a rate from public files, lent a month at a time and
-- funded at December's Selic.

with swaps as (
    select
        filed.year,
        filed.institution,
        avg({{ flat_forward('spans', '(calendar.business_days_before - spans.business_days_before)') }}) as rate_pct_aa
    from {{ ref('int_spread__filed_rates') }} as filed
    inner join {{ ref('int_curves__spans') }} as spans
        on make_date(filed.year, 12, 1) = {{ month_of('spans.curve_date') }}
            and filed.term_days between spans.from_days + 1 and spans.to_days
    inner join {{ ref('int_curves__calendar') }} as calendar
        on spans.known_from = calendar.known_from and spans.curve_date + filed.term_days = calendar.calendar_date
    where spans.curve_code = 'PRE'
    group by all
)

select
    accounts.*,
    case when filed.year is null then proxies.rate_basis else '3050' end as rate_basis,
    coalesce(filed.rate_pct_am, {{ monthly('proxies.rate_pct_aa') }}) as rate_pct_am,
    coalesce(filed.term_days * 12 / 365, {{ var('bank_spread_default_term_months') }}) as term_months,
    coalesce(filed.pf_share, proxies.pf_share) as pf_share,
    case when filed.year is null then proxies.iof_pct_am end as iof_pct_am,
    selic.index_pct_aa as selic_pct_aa,
    case when swaps.rate_pct_aa is null then 'selic' else 'swap' end as funding_basis,
    coalesce(swaps.rate_pct_aa, selic.index_pct_aa) as funding_pct_aa
from {{ ref('int_spread__accounts') }} as accounts
left join {{ ref('int_spread__proxy_rates') }} as proxies
    on accounts.year = proxies.year and accounts.institution = proxies.institution
left join {{ ref('int_spread__filed_rates') }} as filed
    on accounts.year = filed.year and accounts.institution = filed.institution
left join swaps on accounts.year = swaps.year and accounts.institution = swaps.institution
left join {{ ref('int_series__indices') }} as selic
    on accounts.reference_month = selic.reference_month and selic.index_name = 'selic'
