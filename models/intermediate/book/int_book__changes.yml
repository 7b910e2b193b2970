models:
  - name: int_book__changes
    description: One row per month, lender, cause and modality, with the modality that the loans had before.
    config:
      meta: {grain: [reference_month, institution, cause, modality_key, earlier_modality_key]}
    data_tests: [grain]

unit_tests:
  - name: balances_move_first_and_loss_rates_next
    model: int_book__changes
    description: >
      All lose everything on default. Loan a leaves, and n is new. Loan b, now b2, is paid down by 20 at a pd of 10%,
      and then its pd doubles for no reason of its own. Loan c falls late, from 10% to 50%, and d is drawn to twice its
      size. Each has its own borrower, whose variance is pd x size².
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - input: ref('int_behaviour__links')
        format: csv
        rows: |
          institution,reference_month,loan_key,next_key
          l,2025-02-01,b,b2
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,reference_month,loan_key,borrower,operations,modality_key,exposure_brl,performing_brl,pd,lgd,days_late,stage,dated_grade
          l,2025-01-01,a,u,1,m,10,10,0.1,1,0,1,
          l,2025-02-01,n,v,1,m,30,30,0.1,1,0,1,
          l,2025-01-01,b,w,1,m,100,100,0.1,1,0,1,
          l,2025-02-01,b2,w,1,m,80,80,0.2,1,0,1,
          l,2025-01-01,c,x,1,m,20,20,0.1,1,0,1,
          l,2025-02-01,c,x,1,m,20,20,0.5,1,20,1,
          l,2025-01-01,d,y,1,m,10,10,0.1,1,0,1,
          l,2025-02-01,d,y,1,m,20,20,0.1,1,0,1,
    expect:
      format: csv
      rows: |
        cause,exposure_brl,expected_loss_brl,carried_loss_brl,own_variance
        exits,-10,-1,0,-10
        new_loans,40,4,0,120
        amortisation,-20,-2,0,-440
        migration,0,8,2,160
        parameters,0,8,10,720

  - name: a_dated_rating_and_a_default_are_migration
    model: int_book__changes
    description: >
      Loan a gets a dated rating. Loan b defaults, which makes half of it a certain loss and takes it out of the
      variance. Loan c's dated rating gives way to an undated one. Loans a and c are one borrower's, of size 100.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - {input: ref('int_behaviour__links'), rows: []}
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,reference_month,loan_key,borrower,operations,modality_key,exposure_brl,performing_brl,pd,lgd,days_late,stage,dated_grade
          l,2025-01-01,a,u,1,m,100,100,0.1,0.5,0,1,
          l,2025-02-01,a,u,1,m,100,100,0.2,0.5,0,1,C
          l,2025-01-01,b,v,1,m,20,20,0.1,0.5,0,1,
          l,2025-02-01,b,v,1,m,20,0,1,0.5,0,3,
          l,2025-01-01,c,u,1,m,100,100,0.1,0.5,0,1,A
          l,2025-02-01,c,u,1,m,100,100,0.4,0.5,0,1,
    expect:
      format: csv
      rows: |
        cause,expected_loss_brl,random_loss_brl,own_variance
        amortisation,0,0,0
        migration,14,4,490
        parameters,15,15,1500
