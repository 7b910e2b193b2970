-- Ours. A quote's capital per real. In a portfolio, economic capital is the loan's share by variance of the capital
-- that the book would have with it, which grows as the book's deviation does, and never passes the lgd. Its sector is
-- the one named, or its modality, or else the book's mean. That is the default there, and Basel's IRB is elsewhere.

with quotes as (
    select * from {{ ref('int_quotes__terms') }}
),

sectors as (
    select
        sectors.*,
        covariances.covariance_brl
    from {{ ref('int_risk__sectors') }} as sectors
    inner join {{ ref('int_risk__covariances') }} as covariances
        on sectors.portfolio = covariances.portfolio and sectors.sector = covariances.sector
),

books as (
    select
        portfolio,
        sum(random_loss_brl) as loss_brl,
        sum(own_variance + random_loss_brl * covariance_brl) as variance,
        {{ weighted_mean('covariance_brl', 'random_loss_brl') }} as covariance_brl,
        {{ weighted_mean('relative_sd', 'random_loss_brl') }} as relative_sd
    from sectors
    group by portfolio
),

quantiles as (
    select
        asked.portfolio,
        asked.confidence,
        min(points.loss_brl) as var_brl
    from (select distinct quotes.portfolio, quotes.confidence from quotes) as asked  -- noqa: LT09
    inner join {{ ref('int_risk__cumulative') }} as points
        on asked.portfolio = points.portfolio and {{ reaches('points.cumulative_probability', 'asked.confidence') }}
    group by all
),

placed as (
    select
        quotes.*,
        irb.capital_share as irb_share,
        standard.capital_share as standardised_share,
        standard.risk_weight_pct as weight_pct,
        books.variance,
        sectors.sector is not null as has_sector,
        greatest(0, quantiles.var_brl - books.loss_brl) as book_capital_brl,
        quotes.amount * quotes.lgd as size_brl,
        size_brl * quotes.pd as loan_loss_brl,
        coalesce(sectors.covariance_brl, books.covariance_brl) as shared_brl,
        loan_loss_brl
        * (size_brl + shared_brl + power(coalesce(sectors.relative_sd, books.relative_sd), 2) * loan_loss_brl)
            as loan_variance
    from quotes
    inner join {{ ref('int_quotes__irb') }} as irb on quotes.quote = irb.quote
    left join {{ ref('int_quotes__standardised') }} as standard on quotes.quote = standard.quote
    left join books on quotes.portfolio = books.portfolio
    left join quantiles on quotes.portfolio = quantiles.portfolio and quotes.confidence = quantiles.confidence
    left join sectors
        on quotes.portfolio = sectors.portfolio and sectors.sector = coalesce(quotes.sector, quotes.modality_key)
),

shares as (
    select
        * exclude (book_capital_brl, size_brl, loan_loss_brl, shared_brl, loan_variance) replace (
            if(pd = 0, 0, irb_share) as irb_share
        ),
        case
            when variance is null then null
            when pd = 0 then 0
            else least(
                    lgd,
                    book_capital_brl * loan_variance / amount
                    / sqrt(variance * (variance + loan_variance + loan_loss_brl * shared_brl))
                )
        end as economic_share,
        coalesce(nullif(capital_basis, 'economic'), if(portfolio is null, 'irb', 'economic')) as asked_basis
    from placed
),

chosen as (
    select
        *,
        {{ capital_by_basis('asked_basis', 'economic_share', 'irb_share', 'standardised_share', 'chosen_share') }}
    from shares
)

select
    * exclude (variance, has_sector, asked_basis, chosen_share, flags),
    case when portfolio is null or variance is not null then chosen_share end as capital_share,
    flags || list_distinct([
        case when portfolio is not null and variance is null then 'unknown_portfolio' end,
        case when sector is not null and not has_sector then 'unknown_sector' end,
        case when capital_basis = 'economic' and portfolio is null then 'no_book_for_capital' end,
        case
            when binding_basis = 'economic' and chosen_share < {{ var('quote_capital_warn_share') }} * irb_share
                then 'thin_capital'
        end
    ]) as flags
from chosen
