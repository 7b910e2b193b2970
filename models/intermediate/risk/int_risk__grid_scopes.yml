models:
  - name: int_risk__grid_scopes
    description: |
      One row per loss grid of a portfolio.

      Ours. One grid covers the whole portfolio. A giant exposure would make it too coarse for the small
      ones, so finer grids cover the exposures up to some size. Such a grid is exact for losses below the
      smallest exposure that it leaves out, and is kept if its book's expected loss is below that and it
      is about four times narrower than the one before.
    data_tests:
      - unique_key:
          name: int_risk__grid_scopes_key
          arguments:
            columns: [portfolio, largest_brl]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: largest_brl
        description: '{{ doc("largest_brl") }}'
      - name: valid_below_brl
        description: '{{ doc("valid_below_brl") }}'
      - name: smallest_brl
        description: '{{ doc("smallest_brl") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: variance
        description: '{{ doc("variance") }}'
      - name: width_brl
        description: '{{ doc("width_brl") }}'

unit_tests:
  - name: a_giant_exposure_gets_the_small_ones_a_grid
    model: int_risk__grid_scopes
    description: The loans of 100 lose 400 on average, far below the giant. Their width is 16 x 200 + 500.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl
          p,s,100,400
          p,s,1000000,0.96
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,s,s,0
    expect:
      format: csv
      rows: |
        largest_brl,valid_below_brl,variance,width_brl
        100,1000000,40000,3700
        1000000,,1000000,5016000
