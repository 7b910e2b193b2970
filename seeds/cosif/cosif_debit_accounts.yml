seeds:
  - name: cosif_debit_accounts
    description: >
      One row per branch of accounts that public files show as negative, and so an unsigned filing must be negated in.
      Only those that our concepts use are listed.
    config:
      column_types: {prefix: varchar, name_pt: varchar}
      meta: {grain: [prefix]}
    data_tests: [grain]
    columns:
      - {name: prefix, description: The accounts' first digits.}
