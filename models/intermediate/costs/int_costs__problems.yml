models:
  - name: int_costs__problems
    description: One row per problem.
    config:
      meta: {grain: [problem, reference_month], nullable: [reference_month]}
