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
    expect:
      format: csv
      rows: |
        rating,obligors,defaults,resolved,resolved_brl,recovered_brl
        A,13,4,3,200,50
