models:
  - name: raw_portfolios__weights
    description: |
      One row per row of a loan tape and sector in which it has weight.

      A view on the landed Parquet files.
    data_tests:
      - unique_key:
          name: raw_portfolios__weights_key
          arguments:
            columns: [document_id, sheet, line, sector]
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
      - name: sector
        description: '{{ doc("sector") }}'
      - name: sector_weight
        description: '{{ doc("sector_weight") }}'
