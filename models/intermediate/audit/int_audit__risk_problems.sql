-- Portfolios that are spread over files, loans left out of them, and results that the model cannot be trusted on.

with books as (
    select * from {{ ref('portfolio_risk') }}
    where scope = 'all'
    qualify confidence = max(confidence) over (partition by portfolio)
)

select
    {{ problem("'portfolios'", "'independent_sectors'",
        "format('{}: sectors are taken as independent. If they moved together, capital would be about {:.1f} times '
        || 'as large. Give correlations in assumptions/.', portfolio, joint_loss_sd_brl / loss_sd_brl)",
        amount='economic_capital_brl * (joint_loss_sd_brl / loss_sd_brl - 1)') }}
from books
where flags = 'independent_sectors'
union all
select
    {{ problem("'portfolios'", "'portfolio_in_several_files'",
        "format('Portfolio {} is the sum of {} files.', portfolio, count(*))", 'min(file_name)',
        amount='sum(exposure_brl)') }}
from (
    select
        portfolio,
        file_name,
        sum(exposure_brl * sector_weight) as exposure_brl
    from {{ ref('stg_portfolios__loans') }}
    group by all
)
group by portfolio
having count(*) > 1
union all
select
    {{ problem("'scr3040'", "'not_own_risk'", "'Loans whose risk the lender does not bear are in no portfolio.'",
        institution='loans.institution', month='loans.reference_month', amount='sum(loans.balance_brl)') }}
from {{ ref('int_scr3040__classified') }} as loans
inner join {{ ref('int_risk__latest_months') }} as latest
    on loans.institution = latest.institution and loans.reference_month = latest.reference_month
where loans.nature_code not in (select own.nature_code from {{ ref('own_risk_natures') }} as own)
group by loans.institution, loans.reference_month
{% for code, condition, detail in [
    ('placeholder_scale', 'placeholder_share > 0', 'some pds are placeholders. Put your scale in assumptions/.'),
    ('no_systematic_risk', 'systematic_share = 0', 'default rates are fixed, so capital is far too low.'),
    ('sector_without_volatility', 'flat_sector_share > 0 and systematic_share > 0', 'a sector has no volatility.'),
    ('doubtful_var', 'var_brl > exposure_brl', 'VaR exceeds the exposure, as Poisson lets a loan default twice.'),
    ('doubtful_var', 'abs(banding_error) > 0.01', 'banding changed the standard deviation by over 1%.'),
] %}
    union all
    select {{ problem('books.source', "'" ~ code ~ "'", "portfolio || ': " ~ detail ~ "'", amount='exposure_brl') }}
    from {{ ref('portfolio_risk') if code == 'doubtful_var' else 'books' }} as books
    where {{ condition }}
    group by portfolio, books.source, exposure_brl
{% endfor %}
