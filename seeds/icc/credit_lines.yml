seeds:
  - name: credit_lines
    description: >
      One row per 3050 credit line (encargo), with the index that its rate leaves out and what funds it. Funding follows
      BCB's glossary; the swap for price-indexed lines is ours.
    config:
      column_types: {credit_line: varchar, has_rate: boolean, index_name: varchar, funding_source: varchar}
      meta: {grain: [credit_line]}
    data_tests: [grain]
    columns:
      - {name: has_rate, description: Whether the 3050 gives the line a rate.}
