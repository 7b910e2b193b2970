models:
  - name: stg_inputs__documents
    description: |
      One row per document.

      Every document of every folder.
    data_tests:
      - unique_key:
          name: stg_inputs__documents_key
          arguments:
            columns: [source, file_name]
    columns:
      - name: source
        description: '{{ doc("source") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: content_hash
        description: '{{ doc("content_hash") }}'
      - name: layout
        description: '{{ doc("layout") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: remessa
        description: '{{ doc("remessa") }}'
      - name: part
        description: '{{ doc("part") }}'
      - name: is_last_part
        description: '{{ doc("is_last_part") }}'
      - name: row_count
        description: '{{ doc("row_count") }}'
      - name: is_duplicate
        description: '{{ doc("is_duplicate") }}'
      - name: notes
        description: '{{ doc("notes") }}'
