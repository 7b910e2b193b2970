models:
  - name: stg_histories__counts
    description: One row per year, rating and sector.
    config:
      meta: {grain: [year, rating, sector], nullable: [sector]}
    data_tests: [grain]

unit_tests:
  - name: only_defaults_with_a_recovery_count_for_the_lgd
    model: stg_histories__counts
    description: One loan of 100 recovered 40, and a count of 10 loans of 500 had two defaults that recovered 10.
    given:
      - {input: ref('raw_histories__files'), rows: []}
      - input: source('landed', 'histories__rows')
        format: csv
        rows: |
          year,rating,obligors,defaults,exposure,recovered
          2020,a,1,1,100,40
          2020,A,1,1,100,
          2020,A,1,0,100,5
          2020,A,10,2,500,10
          2020,B,0,0,0,
      - {input: ref('stg_histories__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        rating,obligors,defaults,resolved,resolved_brl,recovered_brl
        A,13,4,3,200,50

  - name: files_overlap_where_their_loans_cannot_be_compared
    model: stg_histories__counts
    description: In 2020 both files have unnamed loans. In 2021 the loans have contracts, and in 2022 the files have
      different days.
    given:
      - input: source('landed', 'histories__rows')
        format: csv
        rows: |
          file_name,year,date,rating,is_count,contract,obligors,defaults
          a,2020,,A,false,,1,0
          b,2020,,A,false,,1,0
          a,2021,,A,false,1,1,0
          b,2021,,A,false,2,1,0
          a,2022,2022-01-31,A,false,,1,0
          b,2022,2022-02-28,A,false,,1,0
      - {input: ref('raw_histories__files'), rows: []}
      - {input: ref('stg_histories__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        year,obligors,overlapping_files
        2020,2,"[a, b]"
        2021,2,
        2022,2,

  - name: a_repeated_count_is_left_out
    model: stg_histories__counts
    description: File b repeats 2022, and adds 2023.
    given:
      - input: source('landed', 'histories__rows')
        format: csv
        rows: |
          document_id,file_name,year,rating,is_count,obligors
          a,a,2022,A,true,100
          b,b,2022,A,true,100
          b,b,2023,A,true,70
      - input: ref('stg_histories__repeats')
        format: sql
        rows: select 'b' as document_id, concat_ws(chr(31), '2022', 'A', '') as history_key
      - {input: ref('raw_histories__files'), rows: []}
    expect:
      format: csv
      rows: |
        year,obligors
        2022,100
        2023,70
