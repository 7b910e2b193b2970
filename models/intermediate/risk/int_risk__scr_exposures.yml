models:
  - name: int_risk__scr_exposures
    description: One row per portfolio of a 3040 and class of exposures.
    config:
      meta:
        grain: [portfolio, rating, modality_key, pd_basis, lgd_basis, size_class, pd_class]
        nullable: [size_class, pd_class]
    data_tests: [grain]

unit_tests:
  - name: a_class_keeps_the_loss_and_its_variance
    model: int_risk__scr_exposures
    description: >
      Sizes of 100 and 100.02 share a class, at their mean by expected loss. Within the modality the borrowers are
      smaller.
    given:
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          reference_month,institution,modality_key,exposure_brl,performing_brl,pd,pd_sd,lgd,whole_size_brl,modality_size_brl,company_size
          2025-01-01,a,m,120,100,0.02,0.02,0.5,100,50,4
          2025-01-01,a,m,300,300,0.02,0,0.5,100.02,50,3
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-01-01
    expect:
      format: csv
      rows: |
        portfolio,exposure_brl,certain_loss_brl,random_loss_brl,loss_volatility_brl,size_brl,large_firms_brl,other_firms_brl
        3040:a:all,420,10,4,1,100.015,100,300
        3040:a:m,420,10,4,1,50,100,300

  - name: a_class_has_one_basis
    model: int_risk__scr_exposures
    description: Three equal loans differ in where their pd or their lgd came from.
    given:
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          reference_month,institution,modality_key,pd_basis,lgd_basis,exposure_brl
          2025-01-01,a,m,user,user,1
          2025-01-01,a,m,provision,user,2
          2025-01-01,a,m,user,carteira,4
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-01-01
    expect:
      format: csv
      rows: |
        scope,pd_basis,lgd_basis,exposure_brl
        all,user,user,1
        all,provision,user,2
        all,user,carteira,4
        m,user,user,1
        m,provision,user,2
        m,user,carteira,4

  - name: an_earlier_month_is_one_portfolio
    model: int_risk__scr_exposures
    description: >
      December has no portfolios by modality.
    given:
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          reference_month,institution,modality_key,exposure_brl
          2024-12-01,a,m,1
          2025-01-01,a,m,2
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-01-01
    expect:
      format: csv
      rows: |
        portfolio,past_month,exposure_brl
        3040:a:all:2024-12-01,2024-12-01,1
        3040:a:all,,2
        3040:a:m,,2
