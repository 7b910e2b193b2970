models:
  - name: int_projection__origins
    description: One row per origin for the backtest, and one more for the scenarios.
    config:
      meta: {grain: [origin_month, is_backtest]}
    data_tests: [grain]

unit_tests:
  - name: scenarios_know_selic_after_the_icc
    model: int_projection__origins
    description: February has only BCB's ICC, so it is no origin.
    given:
      - input: ref('int_projection__selic')
        format: csv
        rows: |
          reference_month,selic_pct_aa
          2020-01-01,10
          2020-03-01,12
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa
          2020-01-01,public,total,20
          2020-01-01,published,total,20
          2020-02-01,published,total,20
          2020-02-01,public,pf,20
    expect:
      format: csv
      rows: |
        origin_month,is_backtest,selic_month,last_pct_aa
        2020-01-01,true,2020-01-01,10
        2020-01-01,false,2020-03-01,12
