models:
  - name: int_projection__ranges
    description: One row per scenario, origin, month ahead and segment.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead, segment], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: the_range_is_the_chosen_share_of_past_errors
    model: int_projection__ranges
    description: The median of errors of 1 and 3 is 2, and the survey's of 5 and 7 is 6. One error is too few.
    overrides: {vars: {projection_range_share: 0.5, projection_min_errors: 2}}
    given:
      - input: ref('int_projection__seasons')
        format: csv
        rows: |
          is_backtest,scenario,survey_date,segment,months_ahead,origin_month,reference_month,icc_pct_aa,actual_pct_aa
          true,,,t,1,2020-01-01,2020-02-01,20,21
          true,,,t,1,2020-02-01,2020-03-01,20,17
          true,focus,2020-01-01,t,1,2020-01-01,2020-02-01,26,21
          true,focus,2020-01-01,t,1,2020-02-01,2020-03-01,24,17
          false,up,,t,1,2020-03-01,2020-04-01,20,
          false,focus,2020-01-01,t,1,2020-03-01,2020-04-01,20,
    expect:
      format: csv
      rows: |
        scenario,low_pct_aa,high_pct_aa
        ,,
        ,,
        focus,,
        focus,,
        up,18,22
        focus,14,26
