models:
  - name: int_stress__bands
    description: One row per grid, factor and band.
    config:
      meta: {grain: [grid_id, sector, band]}
    data_tests: [grain]

unit_tests:
  - name: each_stress_has_its_own_grid
    model: int_stress__bands
    description: A loss of 6 on a size of 3 units of 10.
    given:
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor
          p,a,a
      - input: ref('int_stress__exposures')
        format: csv
        rows: |
          portfolio,stress,sector,size_brl,random_loss_brl
          p,s,a,30,6
          p,t,a,30,9
      - input: ref('int_stress__grids')
        format: csv
        rows: |
          grid_id,portfolio,stress,largest_brl,loss_unit_brl,is_csfb
          1,p,s,30,10,false
    expect:
      format: csv
      rows: |
        grid_id,band,expected_defaults
        1,3,0.2
