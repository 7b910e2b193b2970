models:
  - name: raw_rates__files
    description: One row per document in `rates/`. Building it lands the folder.
    data_tests:
      - unique_key:
          name: raw_rates__files_key
          arguments:
            columns: [file_name, content_hash]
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
