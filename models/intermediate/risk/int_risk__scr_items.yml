models:
  - name: int_risk__scr_items
    description: One row per operation of the 3040s and part of it, which is drawn (1), undrawn (2) or written off (3).
    config:
      meta: {grain: [document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: a_provision_is_on_the_converted_amount
    model: int_risk__scr_items
    description: >
      The loan's is 6 on 100 drawn and 40% of 50 undrawn, and a quarter of it is late. The guarantee's is 2 on half of
      100, and the limit's 2 on a fifth of 100. A problem asset is in stage 3 and in default, and a loan without a rule
      has no modality.
    given:
      - input: ref('int_risk__scr_parts')
        format: csv
        rows: |
          kind,borrower_id,group_id,drawn_brl,drawn_factor,undrawn_brl,undrawn_factor,overdue_brl,provision_brl,is_problem_asset
          loans,b,g,100,1,50,0.4,25,6,false
          guarantees,b,,100,0.5,0,,0,2,false
          undrawn_limits,b,,0,,100,0.2,0,2,false
          loans,b,,100,1,0,,0,2,true
      - {input: ref('int_scr3040__products'), rows: []}
      - {input: ref('int_risk__ratings'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,borrower,provision_share,defaulted_share,stage
        unclassified,group g,0.05,0.25,0
        guarantees,b,0.04,0,0
        undrawn_limits,b,0.1,0,0
        unclassified,b,0.02,1,3

  - name: the_narrowest_own_figure_wins
    model: int_risk__scr_items
    description: >
      The IPOC's pd, the contract's lgd and the borrower's rating. The loan has 730 days left, and an indexed term of
      761 days.
    given:
      - {input: ref('int_scr3040__products'), rows: []}
      - input: ref('int_risk__ratings')
        format: csv
        rows: |
          reference_month,ipoc,borrower_id,contract_id,rating,pd,lgd,is_undated
          2025-01-01,i,,,,0.1,,false
          2025-01-01,,b,c,,0.2,0.5,false
          2025-01-01,,b,,R,0.3,0.6,false
          2025-01-01,,b,x,S,0.4,0.7,false
          2025-02-01,i,,,T,0.9,,false
      - input: ref('int_risk__scr_parts')
        format: csv
        rows: |
          reference_month,borrower_id,contract_id,ipoc,stage,granted_on,matures_on,index_code
          2025-01-01,b,c,i,2,2024-12-31,2027-01-31,31
    expect:
      format: csv
      rows: |
        own_pd,own_lgd,rating,carteira,stage,years_left,safra_number,term_class,dated_grade
        0.1,0.5,R,C5,2,2,24300,26,R 0.1

  - name: another_borrowers_contract_is_not_this_one
    model: int_risk__scr_items
    description: Two borrowers have a contract called c, and ratings/ names only x's.
    given:
      - input: ref('int_risk__scr_parts')
        format: csv
        rows: |
          borrower_id,contract_id
          x,c
          y,c
      - input: ref('int_risk__ratings')
        format: csv
        rows: |
          borrower_id,contract_id,pd
          x,c,0.1
      - {input: ref('int_scr3040__products'), rows: []}
    expect:
      format: csv
      rows: |
        borrower,own_pd
        x,0.1
        y,

  - name: stage_3_is_default
    model: int_risk__scr_items
    description: Loan 1 is not late, and loan 2 is a quarter overdue. Only a company has a size that matters.
    given:
      - input: ref('int_risk__scr_parts')
        format: csv
        rows: |
          position,kind,stage,drawn_brl,overdue_brl,is_problem_asset,client_type,client_size
          1,loans,3,100,0,false,2,4
          2,loans,2,100,25,false,2,1
          3,loans,2,100,0,false,1,4
      - {input: ref('int_scr3040__products'), rows: []}
      - {input: ref('int_risk__ratings'), rows: []}
    expect:
      format: csv
      rows: |
        position,defaulted_share,overdue_share,company_size
        1,1,0,4
        2,0.25,0.25,3
        3,0,0,
