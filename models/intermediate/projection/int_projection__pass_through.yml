models:
  - name: int_projection__pass_through
    description: One row per modality and month with enough history.
    config:
      meta: {grain: [reference_month, modality_key]}
    data_tests: [grain]
    columns:
      - {name: recent_slope, description: Change in the rate for each point that Selic moved 0 to 2 months before.}
      - {name: middle_slope, description: 'The same, for 3 to 5 months before.'}
      - {name: distant_slope, description: 'The same, for 6 to 11 months before.'}

unit_tests:
  - name: three_slopes_are_recovered
    model: int_projection__pass_through
    description: >
      Each change in the rate is 2, 0.5 and 3 times Selic's three sums. The first is 2 x 1 + 0.5 x 2 + 3 x 0.5.
    overrides: {vars: {projection_min_months: 5}}
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          modality_key,reference_month,rate_pct_aa
          m,2019-11-01,
          m,2019-12-01,20
          m,2020-01-01,24.5
          m,2020-02-01,30.0
          m,2020-03-01,36.5
          m,2020-04-01,36.75
          m,2020-05-01,39.75
      - input: ref('int_projection__selic')
        format: csv
        rows: |
          reference_month,recent_pp,middle_pp,distant_pp,has_changes
          2019-12-01,9,9,9,true
          2020-01-01,1,2,0.5,true
          2020-02-01,-2,1,3,true
          2020-03-01,0.5,-1,2,true
          2020-04-01,3,0.5,-2,true
          2020-05-01,-1,4,1,true
    expect:
      format: csv
      rows: |
        reference_month,recent_slope,middle_slope,distant_slope
        2020-05-01,2,0.5,3
