models:
  - name: input_files
    description: One row per input file, or per file inside an archive.
    config:
      contract: {enforced: true}
      meta: {grain: [source, file_name, content_hash]}
    data_tests: [grain]
    columns:
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: file_name, data_type: varchar, description: '{{ doc("file_name") }}'}
      - {name: layout, data_type: varchar, description: The layout that the reader recognised.}
      - {name: status, data_type: varchar, description: '`read`, `duplicate`, `superseded` or `empty`.'}
      - name: institution
        data_type: varchar
        description: >
          The CNPJ root of the lender that filed the document, if it is one lender's.
      - {name: reference_date, data_type: date, description: The date that the document or record refers to.}
      - name: remessa
        data_type: integer
        description: Submission number. For a 3050 or a filed balancete, 1 is the original and 2 a replacement.
      - {name: part, data_type: integer, description: Part number of a 3040.}
      - {name: row_count, data_type: bigint, description: Rows read from the document.}
      - {name: content_hash, data_type: varchar, description: SHA-256 of the document.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
