models:
  - name: int_pricing__terms
    description: One row per priced 3040 portfolio, rating and modality.
    config:
      meta: {grain: [portfolio, rating, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: capital_per_variance
    model: int_pricing__terms
    description: The variance is 2 x (10 + 5) + 1 x (15 + 5).
    given:
      - input: ref('int_pricing__rows')
        format: csv
        rows: |
          portfolio,institution,scope,rating,modality_key,capital_brl,funding_pct_aa
          3040:a:all,a,all,r,m,100,12.68250301
          tape,,all,r,,1,
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          3040:a:all,m,5
          3040:a:all,n,9
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,rating,modality_key,random_loss_brl,size_brl
          3040:a:all,r,m,2,10
          3040:a:all,r,m,1,15
    expect:
      format: csv
      rows: |
        institution,is_whole,capital_per_variance,funding_pct_am
        a,true,2,1

  - name: regulatory_capital_follows_the_balance
    model: int_pricing__terms
    description: It is 100 on 800.
    given:
      - input: ref('int_pricing__rows')
        format: csv
        rows: |
          portfolio,institution,scope,rating,modality_key,capital_brl,performing_brl,binding_basis
          3040:a:all,a,all,r,m,100,800,irb
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,rating,modality_key,random_loss_brl,size_brl
          3040:a:all,r,m,2,10
      - {input: ref('int_risk__covariances'), rows: []}
    expect:
      format: csv
      rows: |
        capital_per_real,capital_per_variance
        0.125,0
