models:
  - name: raw_scr3050__days
    description: One row per day (referencia) of a 3050.
    data_tests:
      - unique_key:
          name: raw_scr3050__days_key
          arguments:
            columns: [document_id, reference_date]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: has_monthly
        description: '{{ doc("has_monthly") }}'
