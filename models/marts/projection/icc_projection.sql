-- Ours. Where BCB's ICC goes if Selic follows a path and old safras run off. Scenario `focus` is a forecast, on the
-- market's expected Selic; the others are not.

with figures as (
    select
        paths.scenario,
        paths.reference_month,
        paths.segment,
        paths.icc_pct_aa,
        paths.low_pct_aa,
        paths.high_pct_aa,
        paths.origin_month,
        cast(paths.months_ahead as integer) as months_ahead,
        paths.origin_icc_pct_aa,
        paths.selic_pct_aa,
        paths.selic_month,
        {{ is_synthetic() }} as is_synthetic,
        paths.season_pp,
        paths.survey_date,
        origins.flags
    from {{ ref('int_projection__ranges') }} as paths
    left join {{ ref('icc') }} as origins
        on paths.origin_month = origins.reference_month and paths.segment = origins.segment
            and origins.method = 'public'
    where not paths.is_backtest
)

{{ with_quality('figures', bounds_of='icc_projection') }}
