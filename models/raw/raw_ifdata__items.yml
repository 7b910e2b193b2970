models:
  - name: raw_ifdata__items
    description: One row per informed value of an IF.data export, among the columns that we use.
    data_tests:
      - unique_key:
          name: raw_ifdata__items_key
          arguments:
            columns: [document_id, sheet, line, ifdata_item]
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
      - name: ifdata_item
        description: '{{ doc("ifdata_item") }}'
      - name: thousands
        description: The value, in thousands of reais.
