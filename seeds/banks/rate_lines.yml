seeds:
  - name: rate_lines
    description: One row per credit line (encargo) of BCB's rates by lender.
    config:
      column_types: {line_code: integer, credit_line: varchar, leaves_out_index: boolean}
      meta: {grain: [line_code]}
    columns:
      - {name: line_code, description: The last three digits of the service's modality code.}
