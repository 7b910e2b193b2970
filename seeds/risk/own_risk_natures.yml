seeds:
  - name: own_risk_natures
    description: One row per 3040 nature whose credit risk the lender bears.
    config:
      column_types: {nature_code: integer, nature: varchar}
      meta: {grain: [nature_code]}
    columns:
      - {name: nature, description: What the nature means.}
