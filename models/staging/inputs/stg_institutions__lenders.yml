models:
  - name: stg_institutions__lenders
    description: One row per lender and year in the user's tables.
    config:
      meta: {grain: [institution, year], nullable: [year]}
    columns:
      - {name: year, description: The year that the row describes; NULL for every year.}
