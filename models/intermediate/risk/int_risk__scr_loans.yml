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
      two years is 10% a year. A limit has the mean provision of 1%, and a loan without one keeps the seed's pd.
      Borrower b's loans are one exposure.
    given:
      - input: ref('int_risk__scr_sources')
        format: csv
        rows: |
          institution,position,borrower,modality_key,stage,operations,exposure_brl,provision_share,loss_share,defaulted_share,years_left,given_pd,given_pd_basis,given_lgd,given_lgd_basis
          a,1,b,m,1,1,100,0.02,0.02,0,2,0.03,placeholder,0.5,carteira
          a,2,b,m,1,1,100,0.38,0.38,0,2,0.03,placeholder,0.5,carteira
          a,3,c,m,2,1,100,0.095,0.095,0,2,0.03,placeholder,0.5,carteira
          a,4,b,n,1,1,100,0,0.01,0,2,0.03,placeholder,0.5,carteira
          a,5,d,m,1,2,100,0,,0.25,2,0.03,placeholder,0.5,carteira
          a,6,e,m,1,1,100,0.7,0.7,1,2,0.03,placeholder,0.5,carteira
          a,7,f,m,1,1,100,0.02,0.02,0,2,0.2,contract,0.5,carteira
          a,8,g,m,1,1,100,0,,0,2,0.03,placeholder,1,placeholder
          z,9,b,m,1,1,100,0,,0,2,0.03,placeholder,1,placeholder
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
        9,100,0.03,1,placeholder,placeholder,100,100

  - name: what_is_lost_and_the_most_that_can_be
    model: int_risk__scr_loans
    description: >
      A pd of one, or a provision of all, is a loss, unless the lender gives a pd. A provision of 80% is a pd of 80% on
      all.
    given:
      - input: ref('int_risk__scr_sources')
        format: csv
        rows: |
          position,exposure_brl,loss_share,defaulted_share,given_pd,given_pd_basis,given_lgd,given_lgd_basis
          1,100,,0,1,contract,0.5,carteira
          2,100,1,0,0.03,placeholder,0.5,carteira
          3,100,1,0,0.2,contract,0.5,carteira
          4,100,0.8,0,0.03,placeholder,0.5,carteira
          5,100,,0,0.03,placeholder,0.5,carteira
    expect:
      format: csv
      rows: |
        position,performing_brl,pd,lgd
        1,0,1,0.5
        2,0,1,1
        3,100,0.2,0.5
        4,100,0.8,1
        5,100,0.03,0.5

  - name: a_late_loan_takes_the_worse_of_its_rating_and_its_provision
    model: int_risk__scr_loans
    description: >
      A provision of 9.5% at an lgd of 0.5 is a pd of 19% over two years, or 10% a year. At 45 days late it is halfway
      between them, and at 90 the whole. Loan 3's rating is worse, and loan 4 has only the floor of its arrears.
    given:
      - input: ref('int_risk__scr_sources')
        format: csv
        rows: |
          institution,position,stage,days_late,operations,exposure_brl,provision_share,loss_share,late_share,defaulted_share,years_left,given_pd,given_pd_basis,given_lgd,given_lgd_basis
          a,1,2,45,1,100,0.095,0.095,0.095,0,2,0.01,user,0.5,user
          a,2,2,90,1,100,0.095,0.095,0.095,0,2,0.01,user,0.5,user
          a,3,2,45,1,100,0.095,0.095,0.095,0,2,0.15,user,0.5,user
          a,4,1,20,1,100,0,,0.075,0,2,0.01,user,0.5,user
    expect:
      format: csv
      rows: |
        position,pd,lgd,pd_basis
        1,0.145,0.5,provision
        2,0.19,0.5,provision
        3,0.15,0.5,user
        4,0.15,0.5,days_late
