-- Britto and Cerri, figures 4 and 5: RAROC against the spread.

select
    portfolio,
    spread_pct_aa,
    raroc_pct
from {{ ref('raroc_curve') }}
where starts_with(portfolio, 'paper:')
order by portfolio, spread_pct_aa
