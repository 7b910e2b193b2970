models:
  - name: int_risk__scr_items
    description: One row per operation of the latest 3040s and part of it, which is drawn (1), undrawn (2) or written off (3).
    config:
      meta: {grain: [document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: every_real_is_exposure_or_has_a_reason
    model: int_risk__scr_items
    description: >
      Operation 1 has 100 drawn and 40% of 50 undrawn, with a provision of 6. A limit needs characteristic 25 to be a
      commitment, from 2025.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month,has_sold_loans
          a,2025-01-01,true
          o,2024-12-01,false
      - input: ref('int_risk__modality_factors')
        format: csv
        rows: |
          modality_code,kind,conversion_factor,committed_factor,cancellable_factor,repeats_sold_loans
          203,undrawn_limits,0.4,,,false
          1512,guarantees,1,,,true
          1504,guarantees,0.5,,,false
          1904,undrawn_limits,0.2,0.4,0.1,false
      - {input: ref('int_scr3040__marks'), rows: []}
      - {input: ref('int_scr3040__matched_rules'), rows: []}
      - input: ref('own_risk_natures')
        format: csv
        rows: |
          nature_code
          1
      - {input: ref('stg_ratings__rows'), rows: []}
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,document_id,position,borrower_id,group_id,contract_id,ipoc,nature_code,modality_code,special_codes,balance_brl,contingent_brl,undrawn_brl,written_off_brl,overdue_brl,provision_brl,is_problem_asset
          a,2025-01-01,d,1,b,g,,,1,203,,100,0,50,7,25,6,
          a,2025-01-01,d,2,b,,,,4,203,,100,0,0,0,0,0,
          a,2025-01-01,d,3,b,,,,1,1512,,0,100,0,0,0,0,
          a,2025-01-01,d,4,b,,,,1,1504,,0,100,0,0,0,0,true
          a,2025-01-01,d,5,b,,,,1,1904,25,0,0,100,0,0,0,
          a,2025-01-01,d,6,b,,,,1,1904,,0,0,100,0,0,0,
          a,2025-01-01,d,7,b,,,,1,1701,,0,100,0,0,0,0,
          o,2024-12-01,e,8,b,,,,1,1904,25,0,0,100,0,0,0,
          a,2024-12-01,e,9,b,,,,1,203,,100,0,0,0,0,0,
    expect:
      format: csv
      rows: |
        position,part,reason,exposure_brl,provision_share,defaulted_share,borrower
        1,1,,100,0.05,0.25,group g
        1,2,,20,0.05,0.25,group g
        1,3,written_off,0,0.05,0.25,group g
        2,1,not_own_risk,0,0,0,b
        3,1,repeats_sold_loans,0,0,0,b
        4,1,,50,0,1,b
        5,2,,40,0,0,b
        6,2,,10,0,0,b
        7,1,other_modality,0,0,0,b
        8,2,,20,0,0,b

  - name: the_narrowest_own_figure_wins
    model: int_risk__scr_items
    description: >
      The IPOC's pd, the contract's lgd and the borrower's rating. The loan has 730 days left, and an indexed term of
      761 days.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-01-01
      - {input: ref('int_risk__modality_factors'), rows: []}
      - {input: ref('int_scr3040__marks'), rows: []}
      - {input: ref('int_scr3040__matched_rules'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          ipoc,borrower_id,contract_id,rating,pd,lgd
          i,,,,0.1,
          ,b,c,,0.2,0.5
          ,b,,R,0.3,0.6
          ,b,x,S,0.4,0.7
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,borrower_id,contract_id,ipoc,balance_brl,contingent_brl,stage,granted_on,matures_on,index_code
          a,2025-01-01,b,c,i,100,0,2,2024-12-31,2027-01-31,31
    expect:
      format: csv
      rows: |
        own_pd,own_lgd,rating,carteira,stage,years_left,safra_number,term_class
        0.1,0.5,R,C5,2,2,24300,26
  - name: a_guarantees_provision_is_on_its_converted_amount
    model: int_risk__scr_items
    description: >
      It is 2 on half of 100, and a limit's is 2 on a fifth of 100. A problem asset is in stage 3, and a loan without a rule
      has no modality.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-01-01
      - input: ref('int_risk__modality_factors')
        format: csv
        rows: |
          modality_code,kind,conversion_factor
          1504,guarantees,0.5
          1904,undrawn_limits,0.2
      - {input: ref('int_scr3040__marks'), rows: []}
      - {input: ref('int_scr3040__matched_rules'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - {input: ref('stg_ratings__rows'), rows: []}
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,modality_code,balance_brl,contingent_brl,undrawn_brl,provision_brl,is_problem_asset
          a,2025-01-01,1504,0,100,0,2,false
          a,2025-01-01,1904,0,0,100,2,false
          a,2025-01-01,203,100,0,0,2,true
    expect:
      format: csv
      rows: |
        modality_key,provision_share,stage
        guarantees,0.04,0
        undrawn_limits,0.1,0
        unclassified,0.02,3
