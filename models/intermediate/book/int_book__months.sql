-- Each filed month's whole book at its pricing confidence, and what it earned on its capital (Britto and Cerri,
-- equation 5). `book_key` is the name under which the risk and pricing steps have that month.

with priced as (
    select
        books.* replace (books.binding_basis as capital_basis),
        {{ raroc('coalesce(earnings.contracted_brl, books.spread_pct_aa / 100 * books.earning_brl)') }}
            as achieved_raroc_pct
    from {{ ref('int_pricing__portfolios') }} as books
    left join {{ ref('int_pricing__earnings') }} as earnings on books.portfolio = earnings.portfolio
    where books.institution is not null and books.scope = 'all'
)

select
    priced.filed_month as reference_month,
    priced.institution,
    {{ scr_portfolio('priced.institution', "'all'") }} as portfolio,
    priced.portfolio as book_key,
    risk.exposure_brl,
    risk.expected_loss_brl,
    risk.defaulted_brl,
    risk.confidence,
    risk.economic_capital_brl,
    risk.loss_sd_brl,
    priced.capital_brl,
    priced.capital_basis,
    priced.standardised_capital_brl,
    priced.target_raroc_pct,
    priced.achieved_raroc_pct,
    priced.rates_from_memory,
    priced.flags,
    risk.flags as risk_flags
from priced
inner join {{ ref('int_risk__results') }} as risk
    on priced.portfolio = risk.portfolio and priced.confidence = risk.confidence
