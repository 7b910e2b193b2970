-- Portfolios that are priced but absent, spread over files, unrated, too concentrated for the model, or coarsely
-- banded.

select
    {{ problem("'pricing'", "'unknown_portfolio'", "'No tape or 3040 has this portfolio, so it is not priced.'",
        'assumptions.file_name', 'assumptions.line') }}
from {{ ref('stg_pricing__assumptions') }} as assumptions
anti join {{ ref('int_risk__portfolios') }} as portfolios on assumptions.portfolio = portfolios.portfolio
union all
select
    {{ problem("'portfolios'", "'portfolio_in_several_files'",
        "format('Portfolio {} is the sum of {} files.', portfolio, count(distinct file_name))", 'min(file_name)',
        amount='sum(exposure_brl)') }}
from {{ ref('int_risk__tape_loans') }}
group by portfolio
having count(distinct file_name) > 1
union all
select
    {{ problem("'scr3040'", "'unrated_loans'", "'Loans without a known rating or stage take the scale''s UNRATED row.'",
        institution="split_part(portfolio, ':', 2)", amount='sum(exposure_brl)') }}
from {{ ref('int_risk__scr_exposures') }}
where rating = 'UNRATED' and ends_with(portfolio, ':all')
group by portfolio
union all
select
    {{ problem("case when starts_with(portfolio, '3040:') then 'scr3040' else 'portfolios' end", "'doubtful_var'",
        "portfolio || case when max(var_brl) > exposure_brl then ': VaR exceeds the exposure, as Poisson lets a loan "
        ~ "default twice.' else ': banding changed the standard deviation by over 1%.' end", amount='exposure_brl') }}
from {{ ref('portfolio_risk') }}
group by portfolio, exposure_brl
having max(var_brl) > exposure_brl or max(abs(banding_error)) > 0.01
