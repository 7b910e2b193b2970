models:
  - name: int_risk__banding_errors
    description: One row per grid.
    config:
      meta: {grain: [grid_id]}
    data_tests: [grain]
    columns:
      - {name: grid_id, description: "Numbers the loss grids within one build, each portfolio's finest first."}

unit_tests:
  - name: rounding_up_widens_the_distribution
    model: int_risk__banding_errors
    description: Four defaults of 100 have a deviation of 200, against an exact 160.
    given:
      - input: ref('int_risk__bands')
        format: csv
        rows: |
          grid_id,band,expected_defaults,relative_variance
          1,1,4,0
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,loss_unit_brl,variance
          1,100,25600
    expect:
      format: csv
      rows: |
        banding_error
        0.25

  - name: the_banded_variance_against_the_exact
    model: int_risk__banding_errors
    description: In units of 10, 0.5 x 3^2 + 2 x (0.5 x 3)^2 = 9, so the deviation is 30 where it should be 25.
    given:
      - input: ref('int_risk__bands')
        format: csv
        rows: |
          grid_id,sector,band,expected_defaults,relative_variance
          1,s,3,0.5,2
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,loss_unit_brl,variance
          1,10,625
    expect:
      format: csv
      rows: |
        banding_error
        0.2

  - name: sectors_of_equal_volatility_stay_independent
    model: int_risk__banding_errors
    description: >
      Each sector has a variance of 1 + 1, so the deviation is 2 as it should be. As one sector it would be sqrt(6).
    given:
      - input: ref('int_risk__bands')
        format: csv
        rows: |
          grid_id,sector,band,expected_defaults,relative_variance
          1,a,1,1,1
          1,b,1,1,1
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,loss_unit_brl,variance
          1,1,4
    expect:
      format: csv
      rows: |
        banding_error
        0
