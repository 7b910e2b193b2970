seeds:
  - name: cosif_concepts
    description: >
      One row per term of each way to measure an accounting concept. A way is the signed sum of its terms, and ways are
      tried in the order account, ifdata, parent_account. The accounts of 2025 follow BCB's
      formulas for IF.data; the rest of the map is ours.
    config:
      column_types:
        concept: varchar
        kind: varchar
        basis: varchar
        chart: integer
        term: varchar
        sign: integer
        is_optional: boolean
      meta: {grain: [concept, basis, chart, term], nullable: [chart]}
    data_tests:
      - grain
      - holds:
          name: cosif_concepts_are_signed_terms_of_a_known_basis
          arguments: {condition: 'sign in (-1, 0, 1) and kind in (''stock'', ''flow'') and basis in (''account'', ''ifdata'',
              ''parent_account'')'}
    columns:
      - name: chart
        description: The chart of accounts, 1988 or 2025. Empty for an IF.data item that serves in both.
      - {name: sign, description: '-1 turns an expense, which is negative in the files, into a positive cost.'}
