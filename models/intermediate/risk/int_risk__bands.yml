models:
  - name: int_risk__bands
    description: |
      One row per grid, sector and band.

      Exposures in whole loss units, each band with its expected defaults: expected loss over size. Britto
      and Cerri, section 3.1. Ours: an exposure between two bands splits its expected loss between them,
      which keeps the mean and the variance. The csfb convention rounds up. Band 0 holds the large
      exposures that a grid leaves out.
    data_tests:
      - unique_key:
          name: int_risk__bands_key
          arguments:
            columns: [grid_id, sector, band]
    columns:
      - name: grid_id
        description: '{{ doc("grid_id") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: band
        description: Loss on default, in loss units.
      - name: expected_defaults
        description: Expected number of defaults.
      - name: relative_variance
        description: '{{ doc("relative_variance") }}'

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
