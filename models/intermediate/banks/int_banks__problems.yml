models:
  - name: int_banks__problems
    description: One row per problem with lenders' rates or IF.data's credit reports.
    config:
      meta: {grain: [problem, detail]}
