models:
  - name: stg_inputs__strays
    description: One row per stray file, or per folder for those past its first twenty.
    config:
      meta: {grain: [file_name]}
    data_tests: [grain]

unit_tests:
  - name: a_stray_is_told_where_to_go
    model: stg_inputs__strays
    description: Its content says which folder.
    given:
      - input: ref('raw_inputs__strays')
        format: csv
        rows: |
          files,home
          1,sgs
          2,
    expect:
      format: csv
      rows: |
        advice
        "It is in none of the input folders, and was not read; move it to sgs/."
        "2 more files here are in none of the input folders, and were not read."
