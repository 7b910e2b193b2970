-- Ours. Future safras have the last year's mean size, and balances and lives stay as at the origin. Their rate is the
-- last one known, moved by the pass-through of Selic. A modality with too short a history keeps its rate.

with rates as (
    select * from {{ ref('int_icc__public_series') }}
    where {{ is_possible_rate('rate_pct_aa') }}
),

origins as (
    select
        series.reference_month as origin_month,
        series.modality_key,
        rates.rate_pct_aa,
        slopes.* exclude (slopes.reference_month, slopes.modality_key)
    from {{ ref('int_icc__public_series') }} as series
    asof inner join rates
        on series.modality_key = rates.modality_key and series.reference_month >= rates.reference_month
    asof left join {{ ref('int_projection__pass_through') }} as slopes
        on series.modality_key = slopes.modality_key and series.reference_month >= slopes.reference_month
)

select
    paths.is_backtest,
    paths.scenario,
    paths.origin_month,
    paths.months_ahead,
    origins.modality_key,
    books.run_off,
    books.life_months,
    books.mean_granted_brl as granted_brl,
    least(1, books.mean_granted_brl / nullif(books.balance_brl, 0)) as future_share,
    books.log_survival + paths.months_ahead * {{ log_survival('future_share') }} as log_survival,
    greatest(0, origins.rate_pct_aa + coalesce({{ passed_through('origins', 'paths') }}, 0)) as rate_pct_aa
from {{ ref('int_projection__paths') }} as paths
inner join origins on paths.origin_month = origins.origin_month
left join {{ ref('int_icc__public_safras') }} as books
    on origins.origin_month = books.reference_month and origins.modality_key = books.modality_key
where paths.origin_month >= (
        select min(slopes.reference_month) from {{ ref('int_projection__pass_through') }} as slopes
    )
