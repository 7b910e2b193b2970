models:
  - name: stg_ratings__rows
    description: >
      One row per loan or borrower of ratings/, month and way of writing it. It holds identifiers, and no mart reads them.
    config:
      meta: {grain: [ipoc, borrower_id, contract_id, month], nullable: [ipoc, borrower_id, contract_id, month]}
    data_tests: [grain]

unit_tests:
  - name: a_number_may_have_lost_its_zeros
    model: stg_ratings__rows
    description: A whole CNPJ is cut to its root. The repeated row counts once.
    given:
      - {input: ref('raw_ratings__files'), rows: []}
      - input: source('landed', 'ratings__rows')
        format: csv
        rows: |
          file_name,line,borrower,rating
          f,2,123,estágio 2
          f,3,1.234.567/0001-89,a
          f,4,123,stage2
    expect:
      format: csv
      rows: |
        borrower_id,rating
        123,STAGE_2
        00000123,STAGE_2
        00000000123,STAGE_2
        1.234.567/0001-89,A
        1234567000189,A
        01234567,A

  - name: each_ipoc_and_contract_has_its_own_figures
    model: stg_ratings__rows
    description: Two IPOCs, and two contracts of one borrower.
    given:
      - input: source('landed', 'ratings__rows')
        format: csv
        rows: |
          file_name,line,ipoc,borrower,contract,pd
          f,1,i,,,0.1
          f,2,j,,,0.2
          f,3,,12345678909,c,0.3
          f,4,,12345678909,d,0.4
      - {input: ref('raw_ratings__files'), rows: []}
    expect:
      format: csv
      rows: |
        ipoc,contract_id,pd
        i,,0.1
        j,,0.2
        ,c,0.3
        ,d,0.4
