-- What each priced portfolio must pay for: the user's performing loans, and the paper's two from their printed figures.
-- A provision costs itself and the interest that it forgoes. Britto and Cerri, section 5. Capital is never negative.
-- Fees, after their PIS and Cofins, are taken off administrative cost. A price has the doubts of its capital.

with costs as (
    select
        portfolio,
        sum(admin_cost_brl) as admin_cost_brl,
        sum(fees_brl) as fees_brl
    from {{ ref('int_pricing__costs') }}
    group by portfolio
),

portfolios as (
    select
        *,
        'paper' as source,
        'all' as scope,
        true as on_lending,
        'paper' as admin_basis,
        'paper' as target_basis,
        'paper' as funding_basis
    from {{ ref('paper_portfolios') }}
    union all by name
    select
        assumptions.* exclude (assumptions.admin_cost_brl, assumptions.fees_brl),
        coalesce(costs.admin_cost_brl, assumptions.admin_cost_brl, 0) as admin_cost_brl,
        costs.fees_brl,
        books.source,
        books.performing_brl as exposure_brl,
        books.random_loss_brl as expected_loss_brl,
        risk.economic_capital_brl,
        nullif(concat_ws(
            ', ',
            risk.flags,
            case
                when assumptions.institution is not null and not assumptions.is_kind_known then 'unknown_lender_kind'
            end,
            case when assumptions.admin_basis = 'national' then 'national_admin_cost' end,
            case when assumptions.target_basis = 'paper' then 'no_target' end,
            case
                when books.performing_brl >= 0
                    and {{ earning('books.performing_brl', 'books.random_loss_brl') }} is null then 'total_loss'
            end
        ), '') as flags
    from {{ ref('int_pricing__assumptions') }} as assumptions
    inner join {{ ref('int_risk__portfolios') }} as books on assumptions.portfolio = books.portfolio
    inner join {{ ref('portfolio_risk') }} as risk
        on assumptions.portfolio = risk.portfolio and assumptions.confidence = risk.confidence
    left join costs on assumptions.portfolio = costs.portfolio
)

select
    portfolio,
    source,
    institution,
    scope,
    confidence,
    exposure_brl,
    expected_loss_brl,
    greatest(0, economic_capital_brl) as capital_brl,
    admin_cost_brl - coalesce(fees_brl, 0) * (1 - (pis_pct + cofins_pct) / 100) as admin_cost_brl,
    admin_cost_brl as gross_admin_brl,
    coalesce(fees_brl, 0) as fees_brl,
    admin_basis,
    provision_pct,
    lender_kind,
    exposure_brl * provision_pct / 100 * (1 + opportunity_pct_aa / 100) as provision_cost_brl,
    (pis_pct + cofins_pct) / 100 as pis_cofins_rate,
    (irpj_pct + csll_pct) / 100 as income_tax_rate,
    {{ earning('exposure_brl', 'expected_loss_brl') }} as earning_brl,
    target_raroc_pct,
    spread_pct_aa,
    funding_pct_aa,
    on_lending,
    target_basis,
    funding_basis,
    rates_from_memory,
    flags
from portfolios
