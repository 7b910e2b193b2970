models:
  - name: int_risk__floors
    description: One row per month, lender, modality, carteira and state of the loans.
    config:
      meta: {grain: [reference_month, institution, modality_key, carteira, loan_state]}
    data_tests: [grain]

unit_tests:
  - name: the_floors_that_bind_each_lender
    model: int_risk__floors
    description: >
      Lender a has stages, so only its defaults have a floor: 50% and 3.4% for each month after the first. Lender b is
      on the simplified method, which adds 3.4% there, and asks 15% at 45 days, 0.5% of payroll and 53.4% of a problem
      asset. A surplus in one class covers no other. Lender c has no stages, and does not say.
    given:
      - input: ref('provision_floors')
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month,is_current,provision_method
          b,2026-01-01,true,S
          a,2025-12-01,true,S
          a,2026-01-01,false,S
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,kind,modality_key,carteira,stage,days_late,exposure_brl,overdue_brl,provision_brl,reference_month
          a,loans,m,C5,3,121,1000,1000,500,2026-01-01
          a,loans,m,C5,2,45,1000,0,10,2026-01-01
          a,guarantees,m,C5,3,121,1000,1000,0,2026-01-01
          b,loans,m,C5,3,120,1000,1000,500,2026-01-01
          b,loans,m,C5,2,45,1000,0,100,2026-01-01
          b,loans,m,C5,1,0,1000,0,90,2026-01-01
          b,loans,m,C5,3,0,1000,0,600,2026-01-01
          b,loans,crdPesConApoINSS,C5,1,0,1000,0,0,2026-01-01
          c,loans,m,C1,0,0,1000,0,4,2026-01-01
          c,loans,m,C1,3,900,1000,1000,1000,2026-01-01
    expect:
      format: csv
      rows: |
        institution,modality_key,loan_state,is_simplified,balance_brl,filed_provision_brl,general_floor_brl,floor_brl,shortfall_brl
        a,m,default,false,1000,500,534,534,34
        a,m,performing,false,1000,10,0,0,0
        b,m,default,true,1000,500,500,534,34
        b,m,performing,true,2000,190,0,169,50
        b,m,problem,true,1000,600,0,534,0
        b,crdPesConApoINSS,performing,true,1000,0,0,5,5
        c,m,performing,true,1000,4,0,14,10
        c,m,default,true,1000,1000,1000,1000,0
