models:
  - name: int_projection__paths
    description: One row per scenario, origin and month ahead. The backtest has no scenario.
    config:
      meta: {grain: [scenario, origin_month, months_ahead], nullable: [scenario]}
    columns:
      - {name: recent_pp, description: "Selic's changes over lags 0 to 2, summed since the origin, p.p."}
      - {name: middle_pp, description: The same over lags 3 to 5.}
      - {name: distant_pp, description: The same over lags 6 to 11.}

unit_tests:
  - name: a_shock_is_added_to_the_last_selic
    model: int_projection__paths
    description: Selic has been 10 for a year. Two points more in the first month count in both months' recent change.
    overrides: {vars: {projection_months: 2}}
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2020-01-01,10
          selic,2020-02-01,10
          selic,2020-03-01,10
          selic,2020-04-01,10
          selic,2020-05-01,10
          selic,2020-06-01,10
          selic,2020-07-01,10
          selic,2020-08-01,10
          selic,2020-09-01,10
          selic,2020-10-01,10
          selic,2020-11-01,10
          selic,2020-12-01,10
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa
          2020-12-01,public,total,20
          2020-12-01,published,total,20
      - {input: ref('stg_assumptions__rows'), rows: []}
      - input: ref('selic_scenarios')
        format: csv
        rows: |
          scenario,months_ahead,change_pp
          up,1,2
    expect:
      format: csv
      rows: |
        scenario,months_ahead,selic_pct_aa,recent_pp
        up,0,10,0
        up,1,12,2
        up,2,12,4
        ,0,10,0
