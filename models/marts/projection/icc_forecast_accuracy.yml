models:
  - name: icc_forecast_accuracy
    description: One row per segment, path of Selic, period and horizon of the backtest.
    config:
      contract: {enforced: true}
      meta: {grain: [segment, selic_path, period, months_ahead]}
    data_tests: [grain]
    columns:
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - name: selic_path
        data_type: varchar
        description: >
          `actual` gives every method the Selic that really followed, and `focus` only the survey of its origin.
      - name: period
        data_type: varchar
        description: '`all` of the backtest, or the outcomes of its `last_five_years`.'
      - {name: months_ahead, data_type: integer, description: Months after the origin.}
      - {name: origins, data_type: integer, description: How many projections are compared.}
      - {name: first_origin_month, data_type: date, description: The earliest of them.}
      - {name: error_pp, data_type: double, description: 'Our mean absolute error, p.p.'}
      - {name: no_change_error_pp, data_type: double, description: That of assuming no change.}
      - name: regression_error_pp
        data_type: double
        description: That of a regression on Selic and the calendar month.
      - name: range_probability
        data_type: double
        description: The chance that the range is meant to have of holding, as a fraction.
      - {name: range_held_share, data_type: double, description: 'How often it held, as a fraction.'}
      - {name: ranges, data_type: integer, description: How many of the projections had a range.}
      - {name: beats_no_change, data_type: boolean, description: Whether our error is clearly below that of no change.}
      - {name: beats_regression, data_type: boolean, description: "Whether it is clearly below the regression's."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: errors_are_compared_on_the_same_origins
    model: icc_forecast_accuracy
    description: >
      We erred by 1 and 3, and the regression by 9 and 3.2, so lately we did no better. The origin without a regression
      is left out.
    given:
      - input: ref('icc_backtest')
        format: csv
        rows: |
          segment,months_ahead,reference_month,error_pp,no_change_error_pp,regression_error_pp,is_in_range,focus_error_pp,focus_regression_error_pp
          t,1,2014-01-01,7,7,,true,,
          t,1,2015-01-01,-1,4,9,true,,
          t,1,2026-01-01,3,-6,-3.2,false,4,5
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        selic_path,period,origins,error_pp,no_change_error_pp,regression_error_pp,range_held_share,flags
        actual,all,2,2,5,6.1,0.5,
        actual,last_five_years,1,3,6,3.2,0,no_better_than_rival
        focus,all,1,4,6,5,,
        focus,last_five_years,1,4,6,5,,
