models:
  - name: int_risk__covariances
    description: One row per portfolio and sector.
    config:
      meta: {grain: [portfolio, sector]}
    data_tests: [grain]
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
      - {input: ref('int_history__sectors'), rows: []}
    expect:
      format: csv
      rows: |
        sector,factor,covariance_brl,relative_variance
        a,(correlated),33.75,0.421875
        b,(correlated),33.75,0.421875
        c,c,2.5,0.25

  - name: modalities_without_arrears_take_the_var
    model: int_risk__covariances
    description: For a, 0.5 x 0.5 x 4 + 0.5 x 0.5 x 1 x 8 = 3. For b, 8 + 1.
    overrides: {vars: {creditrisk_modality_correlation: 0.5}}
    given:
      - {input: ref('stg_assumptions__rows'), rows: []}
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,typed_name,modality_key,relative_sd,random_loss_brl
          p,a,a,a,0.5,4
          p,b,b,b,1,8
      - {input: ref('int_risk__arrears'), rows: []}
      - {input: ref('int_history__sectors'), rows: []}
    expect:
      format: csv
      rows: |
        sector,covariance_brl
        a,3
        b,9

  - name: two_modalities_take_their_arrears_correlation
    model: int_risk__covariances
    description: For a, 1 x 4 + 0.5 x 8.
    given:
      - {input: ref('stg_assumptions__rows'), rows: []}
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,typed_name,modality_key,relative_sd,random_loss_brl
          p,a,a,a,1,4
          p,b,b,b,1,8
      - input: ref('int_risk__arrears')
        format: csv
        rows: |
          sector_a,sector_b,correlation
          a,b,0.5
          b,a,0.5
      - {input: ref('int_history__sectors'), rows: []}
    expect:
      format: csv
      rows: |
        sector,covariance_brl
        a,8
        b,10

  - name: a_chosen_history_gives_the_correlation
    model: int_risk__covariances
    description: For a, 1 x 4 + 0.25 x 8.
    given:
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,typed_name,relative_sd,random_loss_brl
          p,a,a,1,4
          p,b,b,1,8
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('int_risk__arrears'), rows: []}
      - input: ref('int_history__sectors')
        format: csv
        rows: |
          sector_a,sector_b,correlation,is_chosen
          a,a,1,true
          a,b,0.25,true
    expect:
      format: csv
      rows: |
        sector,covariance_brl
        a,6
        b,9

  - name: each_pair_has_its_own_correlation
    model: int_risk__covariances
    description: >
      Every loss and volatility is 1, so a covariance is 1 plus the sector's correlations. The user gives a with b and b
      with d, and the history the two other pairs. Portfolio q's two modalities take their arrears'.
    given:
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,typed_name,modality_key,relative_sd,random_loss_brl
          p,a,a,,1,1
          p,b,b,,1,1
          p,c,c,,1,1
          p,d,d,,1,1
          q,x,x,x,1,1
          q,y,y,y,1,1
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,sector_a,sector_b,correlation
          correlation,a,b,0.1
          correlation,b,d,0.2
      - input: ref('int_history__sectors')
        format: csv
        rows: |
          sector_a,sector_b,correlation,is_chosen
          a,c,0.3,true
          c,d,0.4,true
      - input: ref('int_risk__arrears')
        format: csv
        rows: |
          sector_a,sector_b,correlation
          x,y,0.5
          y,x,0.5
          x,z,0.9
          z,y,0.9
    expect:
      format: csv
      rows: |
        sector,covariance_brl
        a,1.4
        b,1.3
        c,1.7
        d,1.6
        x,1.5
        y,1.5
