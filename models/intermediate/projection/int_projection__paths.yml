models:
  - name: int_projection__paths
    description: One row per scenario, origin and month ahead. The backtest has no scenario.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead], nullable: [scenario]}
    data_tests: [grain]
    columns:
      - {name: recent_pp, description: "Selic's changes over lags 0 to 2, summed since the origin, p.p."}
      - {name: middle_pp, description: The same over lags 3 to 5.}
      - {name: distant_pp, description: The same over lags 6 to 11.}

unit_tests:
  - name: every_path_begins_with_what_is_known
    model: int_projection__paths
    description: >
      Selic was 10 for a year and 11 in the month after the origin. The seed's shock, the survey and the user's path
      start from there. The backtest ends with Selic.
    overrides: {vars: {projection_months: 2}}
    given:
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest,selic_month,last_pct_aa
          2020-12-01,false,2021-01-01,11
          2020-12-01,true,2020-12-01,10
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,scenario,month,selic_pct_aa
          selic,down,2021-01-01,7
          scale,x,2021-01-01,1
      - input: ref('selic_scenarios')
        format: csv
        rows: |
          scenario,months_ahead,change_pp
          up,1,2
          down,1,-1
      - input: ref('int_projection__focus')
        format: csv
        rows: |
          origin_month,is_backtest,from_month,selic_pct_aa
          2020-12-01,false,2021-01-01,5
          2020-12-01,false,2021-02-01,9
      - input: ref('int_projection__selic')
        format: csv
        rows: |
          reference_month,selic_pct_aa
          2020-01-01,10
          2020-02-01,10
          2020-03-01,10
          2020-04-01,10
          2020-05-01,10
          2020-06-01,10
          2020-07-01,10
          2020-08-01,10
          2020-09-01,10
          2020-10-01,10
          2020-11-01,10
          2020-12-01,10
          2021-01-01,11
    expect:
      format: csv
      rows: |
        is_backtest,scenario,months_ahead,selic_pct_aa,recent_pp
        false,up,0,10,0
        false,up,1,11,1
        false,up,2,13,4
        false,focus,0,10,0
        false,focus,1,11,1
        false,focus,2,9,0
        false,down,0,10,0
        false,down,1,11,1
        false,down,2,7,-2
        true,,0,10,0
        true,,1,11,1
