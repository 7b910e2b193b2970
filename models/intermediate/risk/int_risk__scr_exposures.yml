models:
  - name: int_risk__scr_exposures
    description: One row per 3040 portfolio, rating, modality and size of exposure.
    config:
      meta: {grain: [portfolio, rating, modality_key, size_class], nullable: [size_class]}
    columns:
      - {name: size_class, description: 'A thousand times the logarithm of the size, rounded.'}

unit_tests:
  - name: a_borrowers_loans_are_one_exposure
    model: int_risk__scr_exposures
    description: 'x owes 100 and 300 in two modalities: one exposure of 400 in the whole book. y''s 50 is in default.'
    given:
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          institution,borrower,modality_key,rating,operations,exposure_brl,defaulted_brl
          a,x,loan,B,1,100,0
          a,x,car,B,1,300,0
          a,y,car,E,1,50,50
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,pd_sd,lgd
          B,loan,0.01,0,1
          B,car,0.01,0,1
          E,car,0.3,0,0.5
          UNRATED,loan,0.5,0,1
          UNRATED,car,0.5,0,1
    expect:
      format: csv
      rows: |
        portfolio,modality_key,certain_loss_brl,random_loss_brl,size_brl
        3040:a:loan,loan,0,1,100
        3040:a:car,car,0,3,300
        3040:a:car,car,25,0,
        3040:a:all,loan,0,1,400
        3040:a:all,car,0,3,400
        3040:a:all,car,25,0,
