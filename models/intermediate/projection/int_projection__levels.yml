models:
  - name: int_projection__levels
    description: One row per scenario, origin and month. The path that Selic really took has no scenario.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: every_path_begins_with_what_is_known
    model: int_projection__levels
    description: >
      Selic was 10 at the origin and 11 a month later, whatever the scenario says of that month. It then holds until the
      scenario's step. The months before Selic's series have no level.
    overrides: {vars: {projection_months: 3}}
    given:
      - input: ref('int_projection__origins')
        format: csv
        rows: |
          origin_month,is_backtest,selic_month,last_pct_aa
          2020-12-01,false,2021-01-01,11
      - input: ref('int_projection__steps')
        format: csv
        rows: |
          origin_month,is_backtest,scenario,from_month,selic_pct_aa
          2020-12-01,false,up,2021-03-01,13
          2020-12-01,true,up,2021-02-01,99
          2020-11-01,false,up,2021-02-01,99
          2020-11-01,false,old,2021-02-01,99
          2020-12-01,true,tested,2021-02-01,99
      - input: ref('int_projection__selic')
        format: csv
        rows: |
          reference_month,selic_pct_aa
          2020-12-01,10
          2021-01-01,11
    expect:
      format: csv
      rows: |
        months_ahead,level_pct_aa
        -11,
        -10,
        -9,
        -8,
        -7,
        -6,
        -5,
        -4,
        -3,
        -2,
        -1,
        0,10
        1,11
        2,11
        3,13
