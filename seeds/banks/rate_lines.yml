seeds:
  - name: rate_lines
    description: One row per credit line (encargo) of BCB's rates by lender.
    config:
      column_types: {line_code: integer, credit_line: varchar, leaves_out_index: boolean, words: varchar}
      meta: {grain: [line_code]}
    data_tests: [grain]
    columns:
      - {name: line_code, description: The last three digits of the service's modality code.}
      - {name: words, description: "Its name in BCB's history, in lower case, without accents or punctuation."}
