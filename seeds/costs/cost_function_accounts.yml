seeds:
  - name: cost_function_accounts
    description: >
      One row per account of appendix 1 of Costa and Nakane. The successors in the chart of 2025 are our match.
    config:
      column_types: {concept: varchar, name_pt: varchar, account: varchar, sign: integer, successors: varchar}
      meta: {grain: [account]}
    data_tests: [grain]
    columns:
      - {name: sign, description: -1 for an account that is negative in the files.}
      - {name: successors, description: 'Its accounts from 2025, separated by spaces; NULL if it has none.'}
