models:
  - name: stg_histories__repeats
    description: One row per file and count or loan that an earlier file also has.
    config:
      meta: {grain: [document_id, history_key]}
    data_tests: [grain]

unit_tests:
  - name: a_count_or_a_contract_repeats_in_another_file
    model: stg_histories__repeats
    description: File b repeats A's count of 2022 and contract 1. Another year, rating, sector or date is another row,
      and so is a loan without a contract.
    given:
      - input: source('landed', 'histories__rows')
        format: csv
        rows: |
          document_id,file_name,line,year,date,rating,sector,is_count,contract,obligors,defaults
          a,a,2,2022,,A,,true,,100,2
          a,a,3,2020,,A,,false,1,1,0
          a,a,4,2020,,A,,false,,1,0
          b,b,2,2022,,a,,true,,100,2
          b,b,3,2023,,A,,true,,100,3
          b,b,4,2022,,B,,true,,100,4
          b,b,5,2022,,A,farm,true,,100,5
          b,b,6,2022,2022-06-30,A,,true,,100,6
          b,b,7,2020,,A,,false,1,1,0
          b,b,8,2020,,A,,false,,1,0
          b,b,9,2020,,A,,false,2,1,1
      - {input: ref('raw_histories__files'), rows: []}
    expect:
      format: csv
      rows: |
        file_name,line,repeated_rows,first_file
        b,2,1,a
        b,7,1,a
