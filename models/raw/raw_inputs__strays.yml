models:
  - name: raw_inputs__strays
    description: One row per file outside the input folders, with the folder that it belongs in.
    config:
      meta: {grain: [file_name]}
    data_tests: [grain]
