models:
  - name: int_risk__grids
    description: |
      One row per loss grid of a portfolio.

      Ours. The loss unit divides a grid's width into `creditrisk_grid_points`, or up to 64 times more
      where exposures smaller than the unit would add 0.2% to the variance. If all exposures are multiples
      of an amount that is not much finer, that amount is the unit and banding is exact.
    data_tests:
      - unique_key:
          name: int_risk__grids_key
          arguments:
            columns: [grid_id]
    columns:
      - name: grid_id
        description: '{{ doc("grid_id") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: largest_brl
        description: '{{ doc("largest_brl") }}'
      - name: valid_below_brl
        description: '{{ doc("valid_below_brl") }}'
      - name: variance
        description: '{{ doc("variance") }}'
      - name: loss_unit_brl
        description: '{{ doc("loss_unit_brl") }}'
      - name: is_csfb
        description: '{{ doc("is_csfb") }}'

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
