models:
  - name: int_risk__grids
    description: One row per loss grid of a portfolio.
    config:
      meta: {grain: [grid_id]}
    data_tests: [grain]

unit_tests:
  - name: round_exposures_set_the_unit
    model: int_risk__grids
    description: 200 and 300 are multiples of 100. With 300.01 the unit is the width over 16,384.
    given:
      - input: ref('int_risk__grid_scopes')
        format: csv
        rows: |
          portfolio,largest_brl,smallest_brl,width_brl,variance,random_loss_brl
          round,300,200,32768,1,1
          odd,300.01,200,32768,1,1
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,size_brl,random_loss_brl
          round,200,1
          round,300,1
          odd,200,1
          odd,300.01,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          round
          odd
    expect:
      format: csv
      rows: |
        portfolio,loss_unit_brl
        round,100
        odd,2
