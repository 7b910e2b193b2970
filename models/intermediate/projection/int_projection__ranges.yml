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
    overrides: {vars: {projection_revision_pp: 0, projection_range_share: 0.5, projection_min_errors: 2}}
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
      - {input: ref('int_projection__revisions'), rows: []}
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

  - name: each_horizon_has_its_own_errors
    model: int_projection__ranges
    description: >
      The backtest missed by 1 at one month and by 2 at two, and the survey by 3 and 4. A path of the survey takes the
      wider.
    overrides: {vars: {projection_revision_pp: 0, projection_min_errors: 1}}
    given:
      - input: ref('int_projection__seasons')
        format: csv
        rows: |
          is_backtest,scenario,survey_date,origin_month,months_ahead,reference_month,segment,icc_pct_aa,actual_pct_aa
          true,,,2020-01-01,1,2020-02-01,total,21,20
          true,,,2020-01-01,2,2020-03-01,total,22,20
          true,focus,2020-01-10,2020-01-01,1,2020-02-01,total,23,20
          true,focus,2020-01-10,2020-01-01,2,2020-03-01,total,24,20
          false,held,,2020-06-01,1,2020-07-01,total,20,
          false,held,,2020-06-01,2,2020-08-01,total,20,
          false,focus,2020-06-10,2020-06-01,1,2020-07-01,total,20,
          false,focus,2020-06-10,2020-06-01,2,2020-08-01,total,20,
      - {input: ref('int_projection__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        is_backtest,scenario,months_ahead,high_pct_aa
        true,,1,
        true,,2,
        true,focus,1,
        true,focus,2,
        false,held,1,21
        false,held,2,22
        false,focus,1,23
        false,focus,2,24

  - name: a_scenario_allows_for_revisions
    model: int_projection__ranges
    description: >
      Errors reach 0.4 and revisions 0.3, which together reach 0.5. Segment u has only the least allowance. A backtest
      has none.
    overrides: {vars: {projection_min_errors: 1}}
    given:
      - input: ref('int_projection__seasons')
        format: csv
        rows: |
          is_backtest,scenario,segment,months_ahead,origin_month,reference_month,icc_pct_aa,actual_pct_aa
          true,,t,1,2020-01-01,2020-02-01,20,20.4
          true,,t,1,2020-02-01,2020-03-01,20,20.4
          false,held,t,1,2020-03-01,2020-04-01,20,
          true,,u,1,2020-01-01,2020-02-01,20,20
          false,held,u,1,2020-03-01,2020-04-01,20,
      - input: ref('int_projection__revisions')
        format: csv
        rows: |
          segment,edition_month,reach_pp
          t,2020-02-01,0.3
          t,2020-04-01,9
    expect:
      format: csv
      rows: |
        segment,scenario,low_pct_aa,high_pct_aa
        t,,,
        t,,19.6,20.4
        t,held,19.5,20.5
        u,,,
        u,held,19.9,20.1
