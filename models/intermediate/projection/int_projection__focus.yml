models:
  - name: int_projection__focus
    description: One row per origin with a survey, and month ahead.
    config:
      meta: {grain: [origin_month, is_backtest, from_month]}
    data_tests: [grain]

unit_tests:
  - name: a_month_is_the_mean_of_its_days
    model: int_projection__focus
    description: >
      April has 10 days at 14 and 20 at 13.1 - 0.1. The last survey day has too few meetings, and the backtest of
      January has no recent one.
    overrides: {vars: {projection_months: 2, focus_window_days: 30}}
    given:
      - input: ref('stg_focus__meetings')
        format: csv
        rows: |
          surveyed_on,meeting_date,target_pct_aa
          2025-12-20,2026-04-10,9
          2026-03-20,2026-01-30,5
          2026-03-20,2026-04-10,13.1
          2026-03-20,2026-06-10,12
          2026-03-27,2026-04-10,11
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest,known_until,selic_month,last_pct_aa
          2026-03-01,false,9999-12-01,2026-03-01,14
          2026-01-01,true,2026-01-01,2026-01-01,15
    expect:
      format: csv
      rows: |
        origin_month,is_backtest,survey_date,from_month,selic_pct_aa
        2026-03-01,false,2026-03-20,2026-04-01,13.333333
        2026-03-01,false,2026-03-20,2026-05-01,13
