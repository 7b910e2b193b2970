models:
  - name: raw_inputs__strays
    description: One row per file or folder at the top of CUSTO_DATA that is not read.
    data_tests:
      - unique_key:
          name: raw_inputs__strays_key
          arguments:
            columns: [file_name]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: files
        description: Number of files in it.
