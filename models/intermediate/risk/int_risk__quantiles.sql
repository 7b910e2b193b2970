-- VaR is the smallest loss whose distribution function reaches the confidence. Britto and Cerri, equation 4. The csfb
-- convention interpolates between grid points. Expected shortfall is VaR plus the mean excess over it, divided by the
-- tail's probability. Both leave out the loans already in default.
-- All of a lender's portfolios are also measured at the confidence of its whole book's price.

with confidences as (
    select
        portfolio,
        unnest(cast({{ var('creditrisk_confidences') }} as double[])) as confidence
    from {{ ref('int_risk__portfolios') }}
    where past_month is null
    union
    select
        portfolio,
        {{ var('creditrisk_contribution_confidence') }} as confidence
    from {{ ref('int_risk__portfolios') }}
    where past_month is null
    union
    select
        books.portfolio,
        given.confidence
    from {{ ref('int_risk__portfolios') }} as books
    inner join {{ ref('stg_pricing__assumptions') }} as given
        on given.portfolio in (books.portfolio, {{ scr_portfolio('books.institution', "'all'") }})
    where given.modality is null
),

quantiles as (
    select
        confidences.confidence,
        points.*
    from confidences
    inner join {{ ref('int_risk__cumulative') }} as points
        on confidences.portfolio = points.portfolio
    where
        {{ reaches('points.cumulative_probability', 'confidences.confidence') }}
        and points.cumulative_probability - points.probability < confidences.confidence + 1e-12
    qualify row_number() over (
            partition by points.portfolio, confidences.confidence order by points.grid_id, points.loss_brl
        ) = 1
)

select
    quantiles.portfolio,
    quantiles.confidence,
    quantiles.confidence = {{ var('creditrisk_contribution_confidence') }} and portfolios.past_month is null
        as is_shared,
    quantiles.grid_id,
    quantiles.loss_unit_brl,
    cast(quantiles.loss_brl / quantiles.loss_unit_brl as bigint) as units,
    (quantiles.cumulative_probability - quantiles.confidence) / quantiles.probability as tail_share,
    quantiles.loss_brl
    - case when quantiles.is_csfb and quantiles.loss_brl > 0 then quantiles.loss_unit_brl * tail_share else 0 end
        as random_var_brl,
    quantiles.loss_brl + (
        portfolios.random_loss_brl - quantiles.cumulative_loss_brl
        - quantiles.loss_brl * (1 - quantiles.cumulative_probability)
    ) / (1 - quantiles.confidence) as random_shortfall_brl,
    random_var_brl - portfolios.random_loss_brl as economic_capital_brl
from quantiles
inner join {{ ref('int_risk__portfolios') }} as portfolios on quantiles.portfolio = portfolios.portfolio
