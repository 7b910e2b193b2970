models:
  - name: int_projection__regression
    description: One row per path of Selic, origin, month ahead and segment.
    config:
      meta: {grain: [scenario, origin_month, months_ahead, segment], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: slopes_and_months_are_recovered
    model: int_projection__regression
    description: >
      The ICC moves by 1, 0.5 and 0.25 of Selic's sums, plus 0.5 each June and 0.25 each July. So 2 + 2 + 2 + 0.5, and
      then 0.25 more.
    overrides: {vars: {projection_min_months: 16}}
    given:
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          segment,reference_month,icc_pct_aa
          t,2019-01-01,20
          t,2019-02-01,19.5
          t,2019-03-01,21.0
          t,2019-04-01,22.25
          t,2019-05-01,23.0
          t,2019-06-01,23.5
          t,2019-07-01,26.5
          t,2019-08-01,24.75
          t,2019-09-01,26.75
          t,2019-10-01,24.75
          t,2019-11-01,22.25
          t,2019-12-01,23.25
          t,2020-01-01,25.0
          t,2020-02-01,27.25
          t,2020-03-01,25.75
          t,2020-04-01,25.0
          t,2020-05-01,25.5
      - input: ref('int_projection__selic')
        format: csv
        rows: |
          reference_month,recent_pp,middle_pp,distant_pp,has_changes
          2019-02-01,-1,0,2,true
          2019-03-01,1,2,-2,true
          2019-04-01,2,-2,1,true
          2019-05-01,0,2,-1,true
          2019-06-01,-1,1,2,true
          2019-07-01,2,1,1,true
          2019-08-01,-1,-1,-1,true
          2019-09-01,2,1,-2,true
          2019-10-01,-2,-1,2,true
          2019-11-01,-2,0,-2,true
          2019-12-01,0,1,2,true
          2020-01-01,1,1,1,true
          2020-02-01,2,1,-1,true
          2020-03-01,0,-2,-2,true
          2020-04-01,-1,1,-1,true
          2020-05-01,0,1,0,true
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest
          2020-05-01,true
          2020-05-01,false
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          is_backtest,scenario,origin_month,months_ahead,reference_month,recent_pp,middle_pp,distant_pp
          true,,2020-05-01,0,2020-05-01,0,0,0
          true,,2020-05-01,1,2020-06-01,2,4,8
          true,,2020-05-01,2,2020-07-01,2,4,8
          false,up,2020-05-01,1,2020-06-01,1,1,1
    expect:
      format: csv
      rows: |
        months_ahead,change_pp
        1,6.5
        2,6.75
