models:
  - name: stg_ratings__rows
    description: >
      One row per loan or borrower of ratings/, and way of writing it. It holds identifiers, and no mart reads them.
    config:
      meta: {grain: [ipoc, borrower_id, contract_id], nullable: [ipoc, borrower_id, contract_id]}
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
