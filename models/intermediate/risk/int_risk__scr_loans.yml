models:
  - name: int_risk__scr_loans
    description: One row per exposure of the latest 3040s. It holds no identifier.
    config:
      meta: {grain: [document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: provisions_give_the_loss
    model: int_risk__scr_loans
    description: >
      With C5's lgd of 0.5, a provision of 2% is a pd of 4%, and one of 38% raises the lgd to 0.76. Stage 2's 19% over
      two years is 10% a year. A limit takes the mean provision of 1%, and a loan without one the seed. Borrower b's
      loans are one exposure.
    given:
      - input: ref('carteiras')
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,pd,pd_sd,lgd,pd_basis,lgd_basis
          m,r,x,1,C5,0,0.03,0,1,placeholder,placeholder
          m,r,x,2,C5,0,0.03,0,1,placeholder,placeholder
          n,r,x,1,C5,0,0.03,0,1,placeholder,placeholder
          m,r,x,1,old,0,0.03,0,1,placeholder,placeholder
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,kind,stage,days_late,is_in_default,exposure_brl,provision_brl
          a,loans,1,0,false,200,2
          a,loans,2,0,false,100,30
          a,loans,1,20,false,100,30
          a,securities,1,0,false,100,30
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          institution,position,borrower,kind,modality_key,rating,filed_rating,stage,carteira,days_late,operations,exposure_brl,provision_share,defaulted_share,years_left,own_pd
          a,1,b,loans,m,r,x,1,C5,0,1,100,0.02,0,2,
          a,2,b,loans,m,r,x,1,C5,0,1,100,0.38,0,2,
          a,3,c,loans,m,r,x,2,C5,0,1,100,0.095,0,2,
          a,4,b,undrawn_limits,n,r,x,1,C5,0,1,100,0,0,2,
          a,5,d,loans,m,r,x,1,C5,0,2,100,0,0.25,2,
          a,6,e,loans,m,r,x,1,C5,0,1,100,0.7,1,2,
          a,7,f,loans,m,r,x,1,C5,0,1,100,0.02,0,2,0.2
          a,8,g,loans,m,r,x,1,old,0,1,100,0,0,2,
          a,9,g,loans,m,r,x,1,C5,0,1,0,0,0,2,
    expect:
      format: csv
      rows: |
        position,performing_brl,pd,lgd,pd_basis,lgd_basis,whole_size_brl,modality_size_brl
        1,100,0.04,0.5,provision,carteira,176,126
        2,100,0.5,0.76,provision,provision,176,126
        3,100,0.1,0.5,provision,carteira,50,50
        4,100,0.02,0.5,mean_provision,carteira,176,50
        5,75,0.03,0.5,placeholder,carteira,18.75,18.75
        6,0,1,0.7,provision,provision,0,0
        7,100,0.2,0.5,contract,carteira,50,50
        8,100,0.03,1,placeholder,placeholder,100,100
  - name: what_is_lost_and_the_most_that_can_be
    model: int_risk__scr_loans
    description: >
      A pd of one, or a provision of all or more, is a loss, unless the lender gives a pd. A provision of 80% is a pd
      of 80% on all. A limit in stage 2 does not take the sound loans' mean.
    given:
      - input: ref('carteiras')
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,pd,lgd,pd_basis,lgd_basis
          m,r,x,1,C5,0,0.03,1,placeholder,placeholder
          m,r,x,2,C5,0,0.03,1,placeholder,placeholder
          m,r,y,1,C5,0,0.9,1,user,user
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,kind,stage,days_late,is_in_default,exposure_brl,provision_brl
          a,loans,1,0,false,200,2
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          institution,position,kind,modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl,provision_share,defaulted_share,own_pd
          a,1,loans,m,r,x,1,C5,0,100,0,0,1
          a,2,loans,m,r,x,1,C5,0,100,1.2,0,
          a,3,loans,m,r,x,1,C5,0,100,1,0,0.2
          a,4,loans,m,r,x,1,C5,0,100,0.8,0,
          a,5,undrawn_limits,m,r,x,2,C5,0,100,0,0,
    expect:
      format: csv
      rows: |
        position,performing_brl,pd,lgd
        1,0,1,0.5
        2,0,1,1
        3,100,0.2,0.5
        4,100,0.8,1
        5,100,0.03,0.5
