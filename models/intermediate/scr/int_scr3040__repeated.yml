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
          reference_month,document_id,line,borrower_id,contract_id,modality_code,balance_brl
          2025-01-01,f,1,a,1,203,100
          2025-01-01,f,2,a,1,203,90
          2025-01-01,f,3,b,1,203,7
          2025-01-01,f,4,a,1,401,5
    expect:
      format: csv
      rows: |
        line,operations,balance_brl
        2,1,90

  - name: only_the_same_client_and_contract_repeats
    model: int_scr3040__repeated
    description: >
      A person and a company with one code, and one client's two contracts, are no repeats. Each of two files has a real
      one.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,document_id,client_type,borrower_id,contract_id,balance_brl
          2025-01-01,d,1,x,c,100
          2025-01-01,d,2,x,c,100
          2025-01-01,d,1,x,k,100
          2025-01-01,d,1,y,c,1
          2025-01-01,d,1,y,c,1
          2025-02-01,e,1,z,c,2
          2025-02-01,e,1,z,c,2
    expect:
      format: csv
      rows: |
        document_id,operations,balance_brl
        d,1,1
        e,1,2
