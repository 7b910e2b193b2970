models:
  - name: int_decomposition__members
    description: One row per year, ICC and lender in it.
    config:
      meta: {grain: [year, method, institution, lender]}
    columns:
      - {name: balance_months, description: "The lender's balance summed over its months, R$."}
