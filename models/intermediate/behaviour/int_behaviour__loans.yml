models:
  - name: int_behaviour__loans
    description: One row per month, lender and loan. It holds identifiers, and no mart reads them.
    config:
      meta: {grain: [reference_month, institution, loan_key], checked_in_a_build: "false"}
    data_tests: [grain]

unit_tests:
  - name: each_loan_has_one_state
    model: int_behaviour__loans
    description: >
      Loan b is late by its buckets alone, c is a problem asset, and d is filed twice. Loans e and f have only centavos
      left, e before its term. Loan g was renegotiated, h sold, and i written off. The aggregate is left out.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,loan_key,is_credit,is_aggregate,nature_code,balance_brl,written_off_brl,days_late,least_days_late,overdue_brl,is_problem_asset,matures_on,exit_code,exit_reason
          2025-03-01,a,true,false,1,100,0,30,1,0,false,,,
          2025-03-01,b,true,false,1,100,0,0,61,0,false,,,
          2025-03-01,c,true,false,1,100,0,0,0,0,true,,,
          2025-03-01,d,true,false,1,100,0,0,0,100,false,,,
          2025-03-01,d,true,false,1,100,0,0,0,100,false,,,
          2025-03-01,e,true,false,1,0.03,0,0,0,0,false,2025-04-10,,
          2025-03-01,f,true,false,1,0.03,0,200,0,0.03,false,2024-04-10,,
          2025-03-01,g,true,false,1,0,0,0,0,0,false,,316,02
          2025-03-01,h,true,false,12,100,0,0,0,0,false,,,
          2025-03-01,i,true,false,1,0,80,0,0,0,false,,,
          2025-03-01,j,true,false,1,0,0,0,0,0,false,,316,1
          2025-03-01,k,true,false,1,100,0,31,0,0,false,,,
          2025-03-01,z,true,true,1,100,0,0,0,0,false,,,
      - input: ref('int_scr3040__products')
        format: csv
        rows: |
          reference_month,nature_code,modality_key
          2025-03-01,1,m
          2025-02-01,12,n
      - input: ref('own_risk_natures')
      - input: ref('scr3040_exits')
    expect:
      format: csv
      rows: |
        loan_key,modality_key,balance_brl,state,is_default,exit_kind
        a,m,100,1-30,false,
        b,m,100,61-90,false,
        c,m,100,current,true,
        d,m,100,over_90,true,
        e,m,0.03,exit,false,prepaid
        f,m,0.03,exit,false,paid
        g,m,0,exit,false,renegotiated
        h,unclassified,100,exit,false,sold
        i,m,0,written_off,true,
        j,m,0,exit,false,renamed
        k,m,100,31-60,false,
