models:
  - name: raw_portfolios__loans
    description: |
      One row per row of a loan tape.

      A view on the landed Parquet files. It may hold borrowers' identifiers.
    data_tests:
      - unique_key:
          name: raw_portfolios__loans_key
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
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: obligor
        description: '{{ doc("obligor") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: pd
        description: '{{ doc("pd") }}'
      - name: pd_sd
        description: '{{ doc("pd_sd") }}'
      - name: lgd
        description: '{{ doc("lgd") }}'
      - name: has_sectors
        description: Whether the tape has a sector column or weights.
      - name: sector
        description: '{{ doc("sector") }}'
