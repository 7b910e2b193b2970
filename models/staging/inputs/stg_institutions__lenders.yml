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

  - name: a_lender_may_change_between_years
    model: stg_institutions__lenders
    description: It had 5 employees in 2020 and 7 in 2021.
    given:
      - input: source('landed', 'institutions__rows')
        format: csv
        rows: |
          file_name,line,institution,year,macro_segment,employees
          f,2,a,2020,b1,5
          f,3,a,2021,b1,7
      - {input: ref('raw_institutions__files'), rows: []}
    expect:
      format: csv
      rows: |
        year,employees
        2020,5
        2021,7
