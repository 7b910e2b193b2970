-- Ours. A quote's capital per real. In a portfolio, it is the loan's share by variance of the capital that the book
-- would have with it, which grows as the book's deviation does. Its sector is the one named, or its modality, or else
-- the book's mean. Without a portfolio it is Basel's. It never passes the lgd.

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

classed as (
    select
        quotes.*,
        {{ irb_terms('quotes.pd') }}
    from quotes
    inner join {{ ref('irb_classes') }} as classes
        on regexp_matches(coalesce(quotes.modality_key, 'any_' || quotes.person || '.'), classes.modality_pattern)
            and quotes.amount <= coalesce(classes.max_exposure_brl, quotes.amount)
    qualify row_number() over (partition by quotes.quote order by classes.precedence) = 1
),

placed as (
    select
        classed.*,
        {{ irb_threshold() }} as threshold,
        books.variance,
        sectors.sector is not null as has_sector,
        greatest(0, quantiles.var_brl - books.loss_brl) as book_capital_brl,
        classed.amount * classed.lgd as size_brl,
        size_brl * classed.pd as loan_loss_brl,
        coalesce(sectors.covariance_brl, books.covariance_brl) as shared_brl,
        loan_loss_brl
        * (size_brl + shared_brl + power(coalesce(sectors.relative_sd, books.relative_sd), 2) * loan_loss_brl)
            as loan_variance
    from classed
    left join books on classed.portfolio = books.portfolio
    left join quantiles on classed.portfolio = quantiles.portfolio and classed.confidence = quantiles.confidence
    left join sectors
        on classed.portfolio = sectors.portfolio and sectors.sector = coalesce(classed.sector, classed.modality_key)
)

select
    * exclude (
        maturity_years, floored, correlation, rough, threshold, variance, has_sector, book_capital_brl, size_brl,
        loan_loss_brl, shared_brl, loan_variance, flags
    ),
    case
        when portfolio is not null and variance is null then null
        when pd = 0 then 0
        when portfolio is null then lgd * {{ irb_share() }}
        else least(
                lgd,
                book_capital_brl * loan_variance / amount
                / sqrt(variance * (variance + loan_variance + loan_loss_brl * shared_brl))
            )
    end as capital_share,
    flags || list_distinct([
        case when portfolio is not null and variance is null then 'unknown_portfolio' end,
        case when sector is not null and not has_sector then 'unknown_sector' end
    ]) as flags
from placed
