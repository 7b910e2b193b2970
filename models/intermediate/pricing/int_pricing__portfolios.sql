-- What each priced portfolio must pay for: the user's performing loans, and the paper's two from their printed figures.
-- A provision costs itself and the interest that it forgoes. Britto and Cerri, section 5. A provision floor is a
-- stock, and costs only that interest. Capital is economic unless pricing/ chooses another basis, and never negative.
-- Fees, after their indirect taxes, are taken off administrative cost. A price has the doubts of its capital.

with costs as (
    select
        portfolio,
        sum(admin_cost_brl) as admin_cost_brl,
        sum(fees_brl) as fees_brl
    from {{ ref('int_pricing__costs') }}
    group by portfolio
),

standardised as (
    select
        portfolio,
        sum(weighted_brl) as weighted_brl
    from {{ ref('int_risk__standardised') }}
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
        coalesce(risk.irb_capital_brl, 0) as irb_capital_brl,
        coalesce(assumptions.risk_weight_pct / 100 * books.performing_brl, standardised.weighted_brl, 0)
        * assumptions.capital_ratio_pct / 100 as standardised_capital_brl,
        nullif(concat_ws(
            ', ',
            risk.flags,
            case
                when assumptions.institution is not null and not assumptions.is_kind_known then 'unknown_lender_kind'
            end,
            case when assumptions.admin_basis = 'national' then 'national_admin_cost' end,
            case when assumptions.target_basis = 'paper' then 'no_target' end,
            case when assumptions.keeps_pis_cofins then 'typed_pis_cofins' end,
            {{ stale_law('assumptions.book_month') }},
            case
                when books.performing_brl >= 0
                    and {{ earning('books.performing_brl', 'books.random_loss_brl') }} is null then 'total_loss'
            end
        ), '') as flags
    from {{ ref('int_pricing__assumptions') }} as assumptions
    inner join {{ ref('int_risk__portfolios') }} as books on assumptions.portfolio = books.portfolio
    inner join {{ ref('int_risk__results') }} as risk
        on assumptions.portfolio = risk.portfolio and assumptions.confidence = risk.confidence
    left join costs on assumptions.portfolio = costs.portfolio
    left join standardised on assumptions.portfolio = standardised.portfolio
),

rated as (
    select
        * replace (
            greatest(0, economic_capital_brl) as economic_capital_brl,
            coalesce(capital_basis, 'economic') as capital_basis
        ),
        (pis_pct + cofins_pct) / 100 as pis_cofins_rate,
        coalesce(cbs_ibs_pct, 0) / 100 as cbs_ibs_rate
    from portfolios
)

select
    portfolio,
    source,
    institution,
    scope,
    past_month,
    filed_month,
    confidence,
    exposure_brl,
    expected_loss_brl,
    economic_capital_brl,
    irb_capital_brl,
    standardised_capital_brl,
    capital_basis,
    risk_weight_pct,
    {{ capital_by_basis(
        'capital_basis', 'economic_capital_brl', 'irb_capital_brl', 'standardised_capital_brl', 'capital_brl'
    ) }},
    {{ deductible('expected_loss_brl', 'admin_cost_brl') }} as deductible_brl,
    admin_cost_brl - coalesce(fees_brl, 0) * {{ after_indirect_taxes() }} as admin_cost_brl,
    admin_cost_brl as gross_admin_brl,
    coalesce(fees_brl, 0) as fees_brl,
    admin_basis,
    provision_pct,
    lender_kind,
    exposure_brl * provision_pct / 100 * (1 + opportunity_pct_aa / 100)
    + exposure_brl * coalesce(provision_floor_pct, 0) / 100 * opportunity_pct_aa / 100 as provision_cost_brl,
    provision_floor_pct,
    pis_cofins_rate,
    cbs_ibs_rate,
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
from rated
