-- Ours, and a scenario rather than a forecast: where BCB's ICC goes if Selic follows a path and old safras run off.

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
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_projection__ranges') }}
where scenario is not null
