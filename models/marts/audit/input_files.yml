models:
  - name: input_files
    description: |
      One row per input file, or per file inside an archive.

      What was read. A file that is refused stops the build and never appears here.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: input_files_key
          arguments:
            columns: [source, file_name, content_hash]
    columns:
      - name: source
        data_type: varchar
        description: '{{ doc("source") }}'
      - name: file_name
        data_type: varchar
        description: '{{ doc("file_name") }}'
      - name: layout
        data_type: varchar
        description: '{{ doc("layout") }}'
      - name: status
        data_type: varchar
        description: '{{ doc("status") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: reference_date
        data_type: date
        description: '{{ doc("reference_date") }}'
      - name: remessa
        data_type: integer
        description: '{{ doc("remessa") }}'
      - name: part
        data_type: integer
        description: '{{ doc("part") }}'
      - name: row_count
        data_type: bigint
        description: '{{ doc("row_count") }}'
      - name: content_hash
        data_type: varchar
        description: '{{ doc("content_hash") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
