-- Portfolios that are spread over files, loans left out of them, and results that the model cannot be trusted on.

with books as (
    select * from {{ ref('int_risk__measures') }}
    where scope = 'all' and past_month is null
    qualify confidence = max(confidence) over (partition by portfolio)
),

notices as (
    select
        {{ notice("'portfolios'", "'independent_sectors'",
            {'portfolio': 'portfolio', 'times': "format('{:.1f}', joint_loss_sd_brl / loss_sd_brl)"},
            amount='economic_capital_brl * (joint_loss_sd_brl / loss_sd_brl - 1)', subject='portfolio') }}
    from books
    where flags = 'independent_sectors'
    union all
    select
        {{ notice("'portfolios'", "'portfolio_in_several_files'",
            {'portfolio': 'portfolio', 'files': 'count(distinct file_name)'},
            'min(file_name)', amount='sum(exposure_brl * sector_weight)', subject='portfolio') }}
    from {{ ref('stg_portfolios__loans') }}
    group by portfolio
    having count(distinct file_name) > 1
    union all
    select
        {{ notice("'scr3040'", "'not_own_risk'",
            institution='loans.institution', month='loans.reference_month', amount='sum(loans.balance_brl)') }}
    from {{ ref('int_scr3040__classified') }} as loans
    inner join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    where loans.nature_code not in (select own.nature_code from {{ ref('own_risk_natures') }} as own)
    group by loans.institution, loans.reference_month
    {% for code, wording, condition in [
        ('placeholder_scale', 'usual', 'placeholder_share > 0'),
        ('no_systematic_risk', 'usual', 'systematic_share = 0'),
        ('sector_without_volatility', 'usual', 'flat_sector_share > 0 and systematic_share > 0'),
        ('doubtful_var', 'usual', 'var_brl > exposure_brl'),
        ('doubtful_var', 'banding', 'abs(banding_error) > 0.01'),
    ] %}
        union all
        select
            {{ notice('books.source', "'" ~ code ~ "'", {'portfolio': 'portfolio'}, amount='exposure_brl',
                wording="'" ~ wording ~ "'", subject='portfolio') }}
        from {{ ref('int_risk__measures') if code == 'doubtful_var' else 'books' }} as books
        where past_month is null and {{ condition }}
        group by portfolio, books.source, exposure_brl
    {% endfor %}
    union all
    select
        {{ notice("'scr3040'", 'code',
            {'loss': "format('{:,.0f}', loss_brl)", 'against': "format('{:,.0f}', against_brl)"},
            institution='institution', amount='against_brl - loss_brl', wording='wording', subject='portfolio') }}
    from {{ ref('int_risk__loss_checks') }}
    where scope = 'all' and past_month is null
    union all
    select * from {{ ref('int_risk__scale_notices') }}
)

{{ each_once('notices') }}
