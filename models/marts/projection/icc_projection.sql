-- Ours. Where BCB's ICC goes if Selic follows a path and old safras run off. Scenario `focus` is a forecast, on the
-- market's expected Selic; the others are not.

select
    scenario,
    reference_month,
    segment,
    icc_pct_aa,
    low_pct_aa,
    high_pct_aa,
    origin_month,
    cast(months_ahead as integer) as months_ahead,
    origin_icc_pct_aa,
    selic_pct_aa,
    selic_month,
    {{ is_synthetic() }} as is_synthetic,
    season_pp,
    survey_date
from {{ ref('int_projection__ranges') }}
where not is_backtest
