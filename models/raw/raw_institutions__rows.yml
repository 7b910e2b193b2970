models:
  - name: raw_institutions__rows
    description: One row per row of the user's tables of lenders.
    data_tests:
      - unique_key:
          name: raw_institutions__rows_key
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
      - name: institution
        description: '{{ doc("institution") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: macro_segment
        description: '{{ doc("macro_segment") }}'
      - name: is_automaker_bank
        description: '{{ doc("is_automaker_bank") }}'
      - name: year
        description: The year that the row describes; NULL for every year.
      - name: employees
        description: '{{ doc("employees") }}'
