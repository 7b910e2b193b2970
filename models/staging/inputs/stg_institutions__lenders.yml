models:
  - name: stg_institutions__lenders
    description: One row per lender and year in the user's tables.
    config:
      meta: {grain: [institution, year], nullable: [year]}
    data_tests: [grain]
    columns:
      - {name: year, description: The year that the row describes; NULL for every year.}

unit_tests:
  - name: a_repeated_lender_counts_once
    model: stg_institutions__lenders
    description: Both files agree.
    given:
      - {input: ref('raw_institutions__files'), rows: []}
      - input: source('landed', 'institutions__rows')
        format: csv
        rows: |
          institution,macro_segment,file_name
          a,b1,x
          a,b1,y
    expect:
      format: csv
      rows: |
        institution,macro_segment
        a,b1
