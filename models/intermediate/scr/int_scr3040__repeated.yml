models:
  - name: int_scr3040__repeated
    description: One row per 3040 file with operations that are filed twice.
    config:
      meta: {grain: [document_id]}
    data_tests: [grain]

unit_tests:
  - name: a_contract_filed_twice_is_found
    model: int_scr3040__repeated
    description: Contract 1 is there twice. Another client's contract 1, and the same code under another modality,
      are other operations.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          document_id,line,borrower_id,contract_id,modality_code,balance_brl
          f,1,a,1,203,100
          f,2,a,1,203,90
          f,3,b,1,203,7
          f,4,a,1,401,5
    expect:
      format: csv
      rows: |
        line,operations,balance_brl
        2,1,90
