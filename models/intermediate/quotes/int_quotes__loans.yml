models:
  - name: int_quotes__loans
    description: One row per quote, typed or of the rate card.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: own_figures_then_the_ratings
    model: int_quotes__loans
    description: >
      Quote a gives its pd and no lgd. Quote b takes its rating's, and its housing loan is a person's, which is exempt
      and was last lent at 9%. Quote c names a rating and a modality that do not exist, and has no date.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          modality_key,reference_month,rate_pct_aa
          e_pf.home,2025-04-01,9
          e_pf.home,2025-05-01,
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,lgd,pd_basis,lgd_basis
          R,any,0.02,0.4,user,user
          R,m,0.5,0.5,user,user
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality,segment,is_iof_exempt
          e_pf.home,home,e_pf,true
          e_pj.home,home,e_pj,false
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,date,borrower,pd,rating,modality
          a,2025-05-24,pj,0.03,,
          b,2025-05-01,,,R,Home
          c,,,,X,boat
      - input: ref('stg_inputs__today')
        format: csv
        rows: |
          as_of
          2027-03-15
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_quotes__card_loans'), rows: []}
    expect:
      format: csv
      rows: |
        quote,person,modality_key,is_iof_exempt,law_date,pd,lgd,market_rate_pct_aa,flags
        a,pj,,false,2025-05-24,0.03,1,,[no_lgd]
        b,pf,e_pf.home,true,2025-05-01,0.02,0.4,9,[]
        c,pf,,false,2027-03-15,,1,,"[no_lgd, unknown_modality, unknown_rating]"

  - name: a_rating_of_default
    model: int_quotes__loans
    description: Its pd is 1.
    given:
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,rating,lgd
          a,H,0.5
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,pd_basis
          H,any,1,user
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('modalities'), rows: []}
      - {input: ref('stg_inputs__today'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_quotes__card_loans'), rows: []}
    expect:
      format: csv
      rows: |
        quote,flags
        a,[in_default]

  - name: a_product_has_its_own_row_of_the_scale
    model: int_quotes__loans
    description: Quote a's product has a row, and b's has none. A firm under Simples is a company.
    given:
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,rating,modality,iof_regime
          a,R,car,
          b,R,boat,simples
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality,segment
          free_pf.car,car,free_pf
          free_pf.boat,boat,free_pf
          free_pj.boat,boat,free_pj
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,stage,pd,lgd
          R,any,,0.02,0.4
          R,free_pf.car,,0.05,0.3
          S,free_pf.car,,0.5,0.5
          R,free_pj.boat,1,0.9,0.9
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('stg_inputs__today'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_quotes__card_loans'), rows: []}
    expect:
      format: csv
      rows: |
        quote,modality_key,pd,lgd
        a,free_pf.car,0.05,0.3
        b,free_pj.boat,0.02,0.4

  - name: observed_figures_are_the_lenders_and_say_where_they_fell_back
    model: int_quotes__loans
    description: >
      Quote a joins lender l's book, and takes its pooled lgd. Quote b joins none, and takes that of all lenders. Quote c
      has its own lgd, and only its pd is pooled.
    given:
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,pd,lgd,rating,portfolio
          a,0.1,,,p
          b,0.1,,,
          c,,0.9,UNRATED,p
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution
          p,l
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          institution,rating,modality_key,pd,lgd,lgd_basis,flags
          l,UNRATED,any,0.02,0.4,observed,"pooled_behaviour, defaults_mostly_open"
          all,UNRATED,any,0.03,0.6,observed,
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('modalities'), rows: []}
      - {input: ref('stg_inputs__today'), rows: []}
      - {input: ref('int_quotes__card_loans'), rows: []}
    expect:
      format: csv
      rows: |
        quote,pd,lgd,flags
        a,0.1,0.4,"[defaults_mostly_open, pooled_behaviour]"
        b,0.1,0.6,[]
        c,0.02,0.9,[pooled_behaviour]
