models:
  - name: int_projection__steps
    description: One row per scenario, origin and month in which its Selic changes.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, from_month]}
    data_tests: [grain]

unit_tests:
  - name: the_users_path_replaces_the_seeds
    model: int_projection__steps
    description: >
      Selic is known to be 11 a month after the origin, so the seed's rise of 2 comes a month after that. The user's
      `down` replaces the seed's.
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
    expect:
      format: csv
      rows: |
        is_backtest,scenario,from_month,selic_pct_aa
        false,up,2021-02-01,13
        false,focus,2021-01-01,5
        false,focus,2021-02-01,9
        false,down,2021-01-01,7
