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

  - name: each_origin_has_its_own_survey
    model: int_projection__focus
    description: >
      February's backtest knows the survey of February, which expects 12. March's knows that of March, with three
      meetings at 11. The scenario from February knows June's, at 9. Every first meeting falls before the month
      projected, and rates are 0.1 under the target.
    overrides: {vars: {projection_months: 1}}
    given:
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest,known_until,selic_month,last_pct_aa
          2026-02-01,true,2026-02-01,2026-02-01,15
          2026-03-01,true,2026-03-01,2026-03-01,15
          2026-02-01,false,9999-12-01,2026-02-01,15
      - input: ref('stg_focus__meetings')
        format: csv
        rows: |
          surveyed_on,meeting_date,target_pct_aa
          2026-02-10,2026-02-20,12
          2026-03-10,2026-02-25,11
          2026-03-10,2026-03-15,11
          2026-03-10,2026-03-20,11
          2026-06-10,2026-02-15,9
    expect:
      format: csv
      rows: |
        origin_month,is_backtest,survey_date,from_month,selic_pct_aa
        2026-02-01,true,2026-02-10,2026-03-01,11.9
        2026-03-01,true,2026-03-10,2026-04-01,10.9
        2026-02-01,false,2026-06-10,2026-03-01,8.9

  - name: a_survey_without_a_meeting_ahead_gives_no_path
    model: int_projection__focus
    description: >
      The only meeting is in February. It lies ahead of February's backtest, and behind the Selic that March's backtest
      and the scenario know.
    overrides: {vars: {projection_months: 1}}
    given:
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest,known_until,selic_month,last_pct_aa
          2026-02-01,true,2026-02-01,2026-02-01,15
          2026-03-01,true,2026-03-01,2026-03-01,15
          2026-02-01,false,9999-12-01,2026-04-01,15
      - input: ref('stg_focus__meetings')
        format: csv
        rows: |
          surveyed_on,meeting_date,target_pct_aa
          2026-02-20,2026-02-25,12
    expect:
      format: csv
      rows: |
        origin_month,is_backtest,selic_pct_aa
        2026-02-01,true,11.9
