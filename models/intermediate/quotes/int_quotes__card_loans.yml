models:
  - name: int_quotes__card_loans
    description: One row per whole book, modality, rating and term.
    config:
      meta: {grain: [portfolio, modality, rating, term_months]}
    data_tests: [grain]

unit_tests:
  - name: the_mean_loan_at_each_rating_and_term
    model: int_quotes__card_loans
    description: >
      The sound car loans of February have a mean balance of 900 / 3. Rating A is on the user's scale, and H is default.
      Rating B is not on it, and takes its loans' pd of 2 / 40 and lgd of 40 / 100. The overdraft has one term.
    overrides:
      vars: {rate_card_terms: [6, 12]}
    given:
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,institution,filed_month,scope,past_month
          p,l,2025-02-01,all,
          old,l,2025-01-01,all,2025-01-01
          cars,l,2025-02-01,car,
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,reference_month,modality_key,exposure_brl,operations,is_in_default
          l,2025-02-01,car,100,1,false
          l,2025-02-01,car,800,2,false
          l,2025-02-01,car,5000,1,true
          l,2025-01-01,car,5000,1,false
          k,2025-02-01,car,5000,1,false
          l,2025-02-01,overdraft,50,1,false
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          car,false
          overdraft,true
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,pd_basis,is_for_late_loans
          A,any,0.01,user,false
          H,any,1,user,false
          C,any,0.03,placeholder,false
          L,any,0.3,user,true
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,modality_key,rating,performing_brl,at_risk_brl,random_loss_brl,pd_basis,lgd_basis
          p,car,A,100,50,1,user,user
          p,car,B,100,40,2,provision,floor
    expect:
      format: csv
      rows: |
        portfolio,modality,rating,term_months,amount,pd,lgd
        p,car,A,6,300,,
        p,car,A,12,300,,
        p,car,B,6,300,0.05,0.4
        p,car,B,12,300,0.05,0.4
        p,overdraft,A,6,50,,
