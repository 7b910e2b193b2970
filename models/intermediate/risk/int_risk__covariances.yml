models:
  - name: int_risk__covariances
    description: One row per portfolio and sector.
    config:
      meta: {grain: [portfolio, sector]}
    columns:
      - {name: covariance_brl, description: "Systematic variance for each real of the sector's expected loss, R$."}
      - name: factor
        description: 'The gamma factor that drives the sector: its own, or one for all correlated sectors.'

unit_tests:
  - name: correlated_sectors_become_one_factor
    model: int_risk__covariances
    description: 'Bürgisser''s example: 0.75^2 x (40 + 0.5 x 40) = 33.75, and 2 x 40 x 33.75 / 80^2.'
    given:
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,typed_name,random_loss_brl,relative_sd
          p,a,a,40,0.75
          p,b,b,40,0.75
          p,c,c,10,0.5
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,sector_a,sector_b,correlation
          correlation,a,b,0.5
      - {input: ref('int_risk__arrears'), rows: []}
    expect:
      format: csv
      rows: |
        sector,factor,covariance_brl,relative_variance
        a,(correlated),33.75,0.421875
        b,(correlated),33.75,0.421875
        c,c,2.5,0.25
