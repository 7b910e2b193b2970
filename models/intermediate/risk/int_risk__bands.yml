models:
  - name: int_risk__bands
    description: One row per grid, sector and band.
    config:
      meta: {grain: [grid_id, sector, band]}
    data_tests: [grain]
    columns:
      - {name: band, description: 'Loss on default, in loss units.'}
      - {name: relative_variance, description: Variance of the sector's default rate over its squared mean.}

unit_tests:
  - name: expected_loss_is_split_between_neighbouring_bands
    model: int_risk__bands
    description: 250 is halfway, so its loss of 60 is 30 / 200 and 30 / 300 defaults. Under csfb it is 60 / 300. 9,000
      is left out of grid 1.
    given:
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,portfolio,largest_brl,loss_unit_brl,is_csfb
          1,p,250,100,false
          2,p,9000,100,true
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl
          p,s,250,60
          p,s,9000,90
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector
          p,s
    expect:
      format: csv
      rows: |
        grid_id,band,expected_defaults
        1,2,0.15
        1,3,0.1
        1,0,0.01
        2,3,0.2
        2,90,0.01
