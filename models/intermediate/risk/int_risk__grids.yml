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

  - name: each_grid_divides_its_own_exposures
    model: int_risk__grids
    description: >
      Portfolio p's fine grid holds only its loan of 6, and its whole one that of 15 too, which share 3. Portfolio q's
      are 10 and 15, which share 5.
    overrides: {vars: {creditrisk_grid_points: 100}}
    given:
      - input: ref('int_risk__grid_scopes')
        format: csv
        rows: |
          portfolio,largest_brl,smallest_brl,width_brl,variance,random_loss_brl
          p,6,6,100,1,1
          p,15,6,100,1,1
          q,15,10,100,1,1
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,size_brl,random_loss_brl
          p,6,1
          p,15,1
          q,10,1
          q,15,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          q
    expect:
      format: csv
      rows: |
        portfolio,largest_brl,loss_unit_brl
        p,6,6
        p,15,3
        q,15,5
