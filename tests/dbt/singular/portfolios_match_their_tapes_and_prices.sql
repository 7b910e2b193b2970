-- A portfolio's exposure is its tapes', and its loans' required spreads make its own.

select loans.portfolio
from {{ ref('stg_portfolios__loans') }} as loans
left join {{ ref('portfolio_risk') }} as risk
    on loans.portfolio = risk.portfolio and risk.confidence = {{ var('creditrisk_contribution_confidence') }}
where not starts_with(loans.portfolio, '3040:')
group by loans.portfolio
having not {{ agrees('sum(loans.exposure_brl * loans.sector_weight)', 'max(risk.exposure_brl)', 1e-5) }}
union all
select loans.portfolio
from {{ ref('loan_prices') }} as loans
inner join {{ ref('loan_pricing') }} as books on loans.portfolio = books.portfolio
where books.required_spread_brl is not null
group by loans.portfolio
having not {{ agrees('sum(loans.required_spread_brl)', 'max(books.required_spread_brl)') }}
