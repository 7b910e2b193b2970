models:
  - name: int_icc__problems
    description: One row per institution, month and problem.
    config:
      meta: {grain: [problem, institution, reference_month, detail], nullable: [institution]}
