models:
  - name: stg_inputs__strays
    description: |
      One row per place that holds files outside the input folders.

      Files outside the input folders.
    data_tests:
      - unique_key:
          name: stg_inputs__strays_key
          arguments:
            columns: [file_name]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: files
        description: Number of files in it.
