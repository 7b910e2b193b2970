models:
  - name: int_risk__scr_sources
    description: One row per exposure of the latest 3040s. It holds borrowers' identifiers.
    config:
      meta: {grain: [document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: own_figures_the_scale_and_the_filed_provision
    model: int_risk__scr_sources
    description: >
      C5's lgd of 0.5 replaces the placeholder. A limit without a provision takes the sound loans' 1%, but not in stage
      2, and a loan without one takes none. No provision counts for more than all.
    given:
      - input: ref('carteiras')
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,pd,lgd,pd_basis,lgd_basis,institution
          m,r,x,1,C5,0,0.03,1,placeholder,placeholder,a
          m,r,x,2,C5,0,0.04,1,placeholder,placeholder,a
          n,r,x,1,C5,0,0.05,1,placeholder,placeholder,a
          m,r,x,1,old,0,0.06,1,placeholder,placeholder,a
          m,r,y,1,C5,0,0.9,0.8,user,user,a
          m,s,x,1,C5,0,0.9,0.8,user,user,a
          m,r,x,1,C5,30,0.9,0.8,user,user,a
          n,r,x,1,C5,0,0.05,1,placeholder,placeholder,b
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
          institution,position,kind,modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl,provision_share,own_pd,own_lgd
          a,1,loans,m,r,x,1,C5,0,100,0.02,,
          a,2,loans,m,r,x,1,C5,0,100,1.2,0.2,0.3
          a,3,undrawn_limits,n,r,x,1,C5,0,100,0,,
          a,4,undrawn_limits,m,r,x,2,C5,0,100,0,,
          a,5,loans,m,r,x,1,old,0,100,0,,
          a,6,loans,m,r,y,1,C5,0,100,0,,
          a,7,loans,m,r,x,1,C5,0,0,0,,
          b,8,undrawn_limits,n,r,x,1,C5,0,100,0,,
      - {input: ref('provision_floors'), rows: []}
    expect:
      format: csv
      rows: |
        position,given_pd,given_pd_basis,given_lgd,given_lgd_basis,loss_share
        1,0.03,placeholder,0.5,carteira,0.02
        2,0.2,contract,0.3,contract,1
        3,0.05,placeholder,0.5,carteira,0.01
        4,0.04,placeholder,0.5,carteira,
        5,0.06,placeholder,1,placeholder,
        6,0.9,user,0.8,user,
        8,0.05,placeholder,0.5,carteira,

  - name: a_late_loan_has_the_loss_of_its_provision_or_its_floor
    model: int_risk__scr_sources
    description: >
      Lateness counts from 15 days, and stage 2 at once. Without a provision, C5's floor at 45 days is 15%. A pd for the
      contract, a row for late loans and a rating filed before 2025 already allow for it.
    given:
      - input: ref('provision_floors')
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,is_for_late_loans,institution
          m,r,x,1,C5,14,false,a
          m,r,x,1,C5,15,false,a
          m,r,x,2,C5,0,false,a
          m,r,x,2,C5,45,false,a
          m,r,x,2,C1,45,false,a
          n,r,x,2,C5,45,true,a
          m,B,B,0,C5,45,false,a
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          days_late
          15
          45
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          institution,position,modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl,provision_share,own_pd
          a,1,m,r,x,1,C5,14,100,0.2,
          a,2,m,r,x,1,C5,15,100,0.2,
          a,3,m,r,x,2,C5,0,100,0.3,
          a,4,m,r,x,2,C5,45,100,0,
          a,5,m,r,x,2,C1,45,100,0,
          a,6,m,r,x,2,C5,45,100,0.3,0.1
          a,7,n,r,x,2,C5,45,100,0.3,
          a,8,m,B,B,0,C5,45,100,0.3,
      - {input: ref('carteiras'), rows: []}
    expect:
      format: csv
      rows: |
        position,late_share
        1,
        2,0.2
        3,0.3
        4,0.15
        5,0.045
        6,
        7,
        8,
