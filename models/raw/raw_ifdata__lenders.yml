models:
  - name: raw_ifdata__lenders
    description: One row per lender of an IF.data export.
    data_tests:
      - unique_key:
          name: raw_ifdata__lenders_key
          arguments:
            columns: [document_id, sheet, line]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: macro_segment
        description: '{{ doc("macro_segment") }}'
