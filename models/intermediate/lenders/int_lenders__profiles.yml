models:
  - name: int_lenders__profiles
    description: One row per lender, year and source.
    config:
      meta: {grain: [institution, year, precedence], nullable: [year]}
    columns:
      - {name: precedence, description: "1 for the user's table, 2 for IF.data."}
