-- Portfolios that are priced but absent or spread over files, loans left out, assumptions that fell back or matched
-- nothing, and results that the model cannot be trusted on.

{% set source = "case when starts_with(portfolio, '3040:') then 'scr3040' else 'portfolios' end" %}

with books as (
    select * from {{ ref('portfolio_risk') }}
    where not regexp_matches(portfolio, '^3040:') or ends_with(portfolio, ':all')
    qualify confidence = max(confidence) over (partition by portfolio)
),

typed as (
    select * from {{ ref('stg_assumptions__rows') }}
),

tape_ratings as (
    select rating from {{ ref('stg_portfolios__loans') }}
    union
    select rating from {{ ref('stg_quotes__rows') }}
),

named_sectors as (
    select
        file_name,
        line,
        unnest([sector, sector_a, sector_b]) as typed_name
    from typed
)

-- A portfolio's rows can have the same line on two sheets.
select distinct
    {{ problem("'pricing'", "'unknown_portfolio'",
        "format('No tape or 3040 has portfolio {}, so it is not priced.', assumptions.portfolio)",
        'assumptions.file_name', 'assumptions.line') }}
from {{ ref('stg_pricing__assumptions') }} as assumptions
anti join {{ ref('int_risk__portfolios') }} as portfolios on assumptions.portfolio = portfolios.portfolio
where assumptions.file_name is not null
union all
select
    {{ problem("'pricing'", "'unknown_modality'",
        "format('Portfolio {} has no performing loans of modality {}.', given.portfolio, given.modality)",
        'given.file_name', 'given.line') }}
from {{ ref('stg_pricing__assumptions') }} as given
anti join {{ ref('int_pricing__costs') }} as costs
    on given.portfolio = costs.portfolio and given.modality = costs.typed_modality
where given.modality is not null
union all
select
    {{ problem("'institutions'", "'unknown_lender_kind'",
        "'The lender is taxed as a bank, since no file gives its kind; add it to institutions/ if it is not one.'",
        institution='institution') }}
from {{ ref('int_pricing__assumptions') }}
where scope = 'all' and institution is not null and not is_kind_known
union all
select
    {{ problem("'pricing'", "'national_admin_cost'",
        "portfolio || ' is priced at the nation''s administrative cost; give its own in pricing/.'") }}
from {{ ref('int_pricing__assumptions') }}
where admin_basis = 'national' and institution is not null
union all
select
    {{ problem("'quotes'", "'unpriced_quote'", "format('Quote {} has no rate: {}.', priced.quote, priced.flags)",
        'given.file_name', 'given.line') }}
from {{ ref('loan_quotes') }} as priced
inner join {{ ref('stg_quotes__rows') }} as given on priced.quote = given.quote
where priced.rate_pct_am is null
union all
select
    {{ problem("'histories'", "'no_history'", "'creditrisk_scale is history, but histories/ has no loans.'") }}
from {{ ref('estimated_scale') }}
having count(*) = 0 and '{{ var("creditrisk_scale") }}' = 'history'
union all
select
    {{ problem("'ratings'", "'unmatched_ratings'",
        "format('{} rows name no loan of the latest 3040; this is the first.', unmatched)", 'file_name', 'line') }}
from {{ ref('int_risk__unmatched_ratings') }}
union all
select
    {{ problem("'assumptions'", "'unused_scale_row'",
        "format('{} rows of the scale apply to no loan; this is the first.', count(*))", 'file_name', 'min(line)') }}
from typed
where kind = 'scale' and {{ place_in_file() }} not in (
        select unnest(list_distinct(scale.places)) from {{ ref('int_risk__scale') }} as scale
        where scale.modality_key != 'any' or scale.rating in (
                select {{ rating_key('tape_ratings.rating') }} from tape_ratings
            )
    )
group by file_name
union all
select
    {{ problem("'portfolios'", "'independent_sectors'",
        "format('{}: sectors are taken as independent. If they moved together, capital would be about {:.1f} times '
        || 'as large. Give correlations in assumptions/.', portfolio, joint_loss_sd_brl / loss_sd_brl)",
        amount='economic_capital_brl * (joint_loss_sd_brl / loss_sd_brl - 1)') }}
from books
where flags = 'independent_sectors'
union all
select
    {{ problem("'pricing'", "'no_target'",
        "portfolio || ': with no target_raroc_pct and no Selic, the target is the paper''s, of 2013.'") }}
from {{ ref('int_pricing__assumptions') }}
where target_basis = 'paper' and portfolio in (select priced.portfolio from {{ ref('loan_pricing') }} as priced)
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
union all
select
    {{ problem("'scr3040'", "'unrated_loans'", "'Loans without a known rating or stage take the seed''s UNRATED row.'",
        institution="split_part(portfolio, ':', 2)", amount='sum(exposure_brl)') }}
from {{ ref('int_risk__scr_exposures') }}
where rating = 'UNRATED' and pd_basis = 'placeholder' and ends_with(portfolio, ':all')
group by portfolio
union all
select
    {{ problem("'assumptions'", "'rating_not_in_scale'",
        "'Your scale lacks rating ' || rating || ', which takes the seed''s placeholder.'",
        amount='sum(performing_brl)') }}
from {{ ref('int_risk__exposures') }}
where pd_basis = 'placeholder' and performing_brl > 0 and portfolio in (select books.portfolio from books)
    and 'scale' in (select typed.kind from typed)
group by rating
union all
select
    {{ problem("'assumptions'", "'unknown_sector'", "'No portfolio has sector ' || typed_name || '.'",
        'min(file_name)', 'arg_min(line, (file_name, line))') }}
from named_sectors
where typed_name is not null
    and typed_name not in (select sectors.typed_name from {{ ref('int_risk__sectors') }} as sectors)
group by typed_name
{% for code, condition, detail in [
    ('placeholder_scale', 'placeholder_share > 0', 'some pds are placeholders. Put your scale in assumptions/.'),
    ('no_systematic_risk', 'systematic_share = 0', 'default rates are fixed, so capital is far too low.'),
    ('sector_without_volatility', 'flat_sector_share > 0 and systematic_share > 0', 'a sector has no volatility.'),
    ('doubtful_var', 'var_brl > exposure_brl', 'VaR exceeds the exposure, as Poisson lets a loan default twice.'),
    ('doubtful_var', 'abs(banding_error) > 0.01', 'banding changed the standard deviation by over 1%.'),
] %}
    union all
    select {{ problem(source, "'" ~ code ~ "'", "portfolio || ': " ~ detail ~ "'", amount='exposure_brl') }}
    from {{ ref('portfolio_risk') if code == 'doubtful_var' else 'books' }}
    where {{ condition }}
    group by portfolio, exposure_brl
{% endfor %}
