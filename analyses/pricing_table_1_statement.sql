-- Britto and Cerri, table 1 and figure 3: where the spread of each of the paper's portfolios goes.

select
    portfolio,
    item,
    round(amount_brl) as amount_brl,
    round(100 * share_of_spread, 1) as vertical_analysis_pct
from {{ ref('loan_pricing_statement') }}
where starts_with(portfolio, 'paper:')
order by portfolio, item_order
