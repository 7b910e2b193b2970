models:
  - name: int_behaviour__links
    description: One row per month, lender and loan that goes on under another key. It holds identifiers.
    config:
      meta: {grain: [reference_month, institution, loan_key]}
    data_tests: [grain]

unit_tests:
  - name: a_loan_goes_on_under_another_key
    model: int_behaviour__links
    description: >
      Loan a names its successor, of another borrower. Loan b has a new IPOC for the same contract. Loans c and d are
      settled into one renegotiation, of which they were 1 and 3 parts. Loan e is prepaid, and its borrower's new loan
      is a new loan. Loan f's exit names none, and the one granted on its day is taken.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - input: ref('int_behaviour__loans')
        format: csv
        rows: |
          institution,reference_month,loan_key,borrower_id,contract_id,modality_code,granted_on,balance_brl,written_off_brl,state,is_renegotiated,exit_kind,successor_code
          l,2025-01-01,a,u,1,1,,10,0,current,false,,
          l,2025-02-01,a,u,1,1,,0,0,exit,false,renamed,a2
          l,2025-02-01,a2,v,2,1,,10,0,current,false,,
          l,2025-01-01,b,w,3,1,,10,0,current,false,,
          l,2025-02-01,b2,w,3,1,,10,0,current,false,,
          l,2025-01-01,c,x,4,1,,10,0,current,false,,
          l,2025-01-01,d,x,5,1,,30,0,over_90,false,,
          l,2025-02-01,c,x,4,1,,0,0,exit,false,prepaid,
          l,2025-02-01,d,x,5,1,,0,0,exit,false,paid,
          l,2025-02-01,cd,x,6,2,,45,0,current,true,,
          l,2025-01-01,e,y,7,1,,10,0,current,false,,
          l,2025-02-01,e,y,7,1,,0,0,exit,false,prepaid,
          l,2025-02-01,e2,y,8,1,,10,0,current,false,,
          l,2025-01-01,f,z,9,1,2024-05-05,10,0,current,false,,
          l,2025-02-01,f,z,9,1,2024-05-05,0,0,exit,false,renamed,
          l,2025-02-01,f1,z,10,1,2025-02-05,10,0,current,false,,
          l,2025-02-01,f2,z,11,1,2024-05-05,10,0,current,false,,
    expect:
      format: csv
      rows: |
        loan_key,next_key,is_renegotiation,share
        a,a2,false,1
        b,b2,false,1
        c,cd,true,0.25
        d,cd,true,0.75
        f,f2,false,1
