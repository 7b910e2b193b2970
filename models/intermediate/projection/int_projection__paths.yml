models:
  - name: int_projection__paths
    description: One row per scenario, origin and month ahead. The path that Selic really took has no scenario.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead], nullable: [scenario]}
    data_tests: [grain]
    columns:
      - {name: recent_pp, description: "Selic's changes over lags 0 to 2, summed since the origin, p.p."}
      - {name: middle_pp, description: The same over lags 3 to 5.}
      - {name: distant_pp, description: The same over lags 6 to 11.}

unit_tests:
  - name: changes_are_summed_from_the_origin
    model: int_projection__paths
    description: >
      Selic was 10 for a year, and then 11 and 13. Its changes over the last three months are 1 and 3, which sum to 4.
      The path ends where Selic is no longer known.
    given:
      - input: ref('int_projection__levels')
        format: csv
        rows: |
          scenario,months_ahead,level_pct_aa
          up,-11,10
          up,-10,10
          up,-9,10
          up,-8,10
          up,-7,10
          up,-6,10
          up,-5,10
          up,-4,10
          up,-3,10
          up,-2,10
          up,-1,10
          up,0,10
          up,1,11
          up,2,13
          up,3,13
          up,4,13
          up,5,
    expect:
      format: csv
      rows: |
        months_ahead,selic_pct_aa,recent_pp,middle_pp,distant_pp
        0,10,0,0,0
        1,11,1,0,0
        2,13,4,0,0
        3,13,7,0,0
        4,13,9,1,0

  - name: one_path_ends_without_ending_another
    model: int_projection__paths
    description: >
      The first path has no Selic a month ahead. Each of the others differs from it in its kind, scenario or origin, and
      has risen by 1 after a flat year.
    given:
      - input: ref('int_projection__levels')
        format: sql
        rows: |
          select
            is_backtest, scenario, origin_month::date as origin_month, months_ahead, null::date as reference_month,
            null::date as selic_month, null::date as survey_date,
            if(months_ahead = 1, next_pct_aa, start_pct_aa)::double as level_pct_aa
          from generate_series(-11, 1) as offsets (months_ahead), (values
            (true, 'focus', '2020-01-01', 10, null), (false, 'focus', '2020-01-01', 20, 21),
            (true, 'up', '2020-01-01', 30, 31), (true, 'focus', '2020-02-01', 40, 41)
          ) as runs (is_backtest, scenario, origin_month, start_pct_aa, next_pct_aa)
    expect:
      format: csv
      rows: |
        is_backtest,scenario,origin_month,months_ahead,recent_pp
        true,focus,2020-01-01,0,0
        false,focus,2020-01-01,0,0
        false,focus,2020-01-01,1,1
        true,up,2020-01-01,0,0
        true,up,2020-01-01,1,1
        true,focus,2020-02-01,0,0
        true,focus,2020-02-01,1,1
