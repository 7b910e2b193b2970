models:
  - name: raw_rates__rows
    description: One row per lender, modality and window of a file of BCB's rates by lender.
    data_tests:
      - unique_key:
          name: raw_rates__rows_key
          arguments:
            columns: [document_id, sheet, position]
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
      - name: starts_on
        description: First day of the window.
      - name: ends_on
        description: Last day of the window.
      - name: segment_code
        description: 1 for people and 2 for companies.
      - name: rate_code
        description: 'The service''s code: a modality, and three digits for the credit line.'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: position
        description: The row's place in its table.
