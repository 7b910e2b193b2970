models:
  - name: int_stress__grids
    description: One row per portfolio and stress with something at risk.
    config:
      meta: {grain: [portfolio, stress]}
    data_tests: [grain]

unit_tests:
  - name: the_unit_follows_the_width
    model: int_stress__grids
    description: >
      The variance is 10 x 15 + 2.5 x 100, so the width is 16 x 20 + 5 x 15, and a unit of 0.002 x 400 / 10 is fine
      enough.
    overrides: {vars: {creditrisk_grid_points: 100}}
    given:
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,a,a,2.5
      - input: ref('int_stress__exposures')
        format: csv
        rows: |
          portfolio,stress,sector,size_brl,random_loss_brl
          p,s,a,15,10
          p,s,a,99,0
    expect:
      format: csv
      rows: |
        largest_brl,loss_unit_brl
        15,0.08

  - name: independent_sectors_add_their_variances
    model: int_stress__grids
    description: >
      Each sector has 2 x 2 + 1 x 2^2, so the deviation is 4 and the even unit (16 x 4 + 5 x 2) / 16. The unit is its
      64th, which is above 0.002 x 16 / 4.
    overrides: {vars: {creditrisk_grid_points: 16}}
    given:
      - input: ref('int_stress__exposures')
        format: csv
        rows: |
          portfolio,stress,sector,size_brl,random_loss_brl
          p,s,a,2,2
          p,s,b,2,2
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,a,a,1
          p,b,b,1
    expect:
      format: csv
      rows: |
        loss_unit_brl
        0.072266
