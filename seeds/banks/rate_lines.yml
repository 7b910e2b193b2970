seeds:
  - name: rate_lines
    description: One row per credit line (encargo) of BCB's rates by lender.
    config:
      column_types:
        line_code: integer
        credit_line: varchar
        leaves_out_index: boolean
    data_tests:
      - unique_key:
          name: rate_lines_key
          arguments:
            columns: [line_code]
    columns:
      - name: line_code
        description: The last three digits of the service's modality code.
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: leaves_out_index
        description: Whether the rate leaves out an index or the exchange rate.
