seeds:
  - name: own_risk_natures
    description: One row per 3040 nature whose credit risk the lender bears.
    config:
      column_types: {nature_code: integer, nature: varchar, is_sold: boolean}
      meta: {grain: [nature_code]}
    data_tests: [grain]
    columns:
      - {name: nature, description: What the nature means.}
      - {name: is_sold, description: 'Whether the loan was sold, so that a co-obligation may repeat it.'}
