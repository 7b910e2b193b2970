models:
  - name: int_risk__scr_items
    description: One row per operation of a latest 3040 and kind of exposure. It holds borrowers' identifiers.
    data_tests:
      - unique_key: {name: int_risk__scr_items_key, arguments: {columns: [document_id, position, kind]}}
    columns:
      - {name: kind, description: '`loans`, `guarantees` or `undrawn_limits`.'}
      - {name: borrower, description: "The borrower's identifier, or an aggregate's place in its file."}

unit_tests:
  - name: only_what_the_lender_bears_counts
    model: int_risk__scr_items
    description: A sold loan is out. A card limit counts a tenth, and a performance bond half. The co-obligation repeats
      nature 11.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,position,nature_code,modality_code,balance_brl,contingent_brl,undrawn_brl,is_problem_asset
          a,2020-01-01,1,11,203,100,0,0,true
          a,2020-01-01,2,12,203,100,0,0,false
          a,2020-01-01,3,1,1904,0,0,100,false
          a,2020-01-01,4,1,1516,0,100,0,false
          a,2020-01-01,5,1,1511,0,100,0,false
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month,natures
          a,2020-01-01,11;12
      - input: ref('own_risk_natures')
        format: csv
        rows: |
          nature_code
          1
          11
      - input: ref('conversion_factors')
        format: csv
        rows: |
          kind,first_modality,last_modality,conversion_factor,repeats_nature
          guarantees,1511,1511,1,11
          guarantees,1516,1516,0.5,
          undrawn_limits,1904,1904,0.1,
      - {input: ref('int_scr3040__marks'), rows: []}
      - {input: ref('int_scr3040__matched_rules'), rows: []}
    expect:
      format: csv
      rows: |
        position,kind,exposure_brl,defaulted_brl
        1,loans,100,100
        3,undrawn_limits,10,0
        4,guarantees,50,0
