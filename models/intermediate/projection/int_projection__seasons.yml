models:
  - name: int_projection__seasons
    description: One row per run, month ahead and segment.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead, segment], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: december_falls_and_the_other_months_share_it
    model: int_projection__seasons
    description: >
      The model missed only December, by -1.2. Centred, that is -1.1 in December and 0.1 in other months. Earlier
      origins lack a month.
    given:
      - input: ref('int_projection__segments')
        format: csv
        rows: |
          scenario,segment,origin_month,months_ahead,reference_month,icc_pct_aa,actual_pct_aa
          ,total,2019-11-01,1,2019-12-01,20,18.8
          ,total,2019-12-01,1,2020-01-01,20,20
          ,total,2020-01-01,1,2020-02-01,20,20
          ,total,2020-02-01,1,2020-03-01,20,20
          ,total,2020-03-01,1,2020-04-01,20,20
          ,total,2020-04-01,1,2020-05-01,20,20
          ,total,2020-05-01,1,2020-06-01,20,20
          ,total,2020-06-01,1,2020-07-01,20,20
          ,total,2020-07-01,1,2020-08-01,20,20
          ,total,2020-08-01,1,2020-09-01,20,20
          ,total,2020-09-01,1,2020-10-01,20,20
          ,total,2020-10-01,1,2020-11-01,20,20
          up,total,2020-11-01,1,2020-12-01,30,
          up,total,2020-11-01,2,2021-01-01,30,
    expect:
      format: csv
      rows: |
        scenario,season_pp,icc_pct_aa
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        ,0,20
        up,-1.1,28.9
        up,-1,29
