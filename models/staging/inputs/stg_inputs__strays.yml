models:
  - name: stg_inputs__strays
    description: One row per stray file, or per folder for those past its first twenty.
    config:
      meta: {grain: [file_name]}
    data_tests: [grain]
