models:
  - name: int_tpb__problems
    description: One row per 3040 file, or lender, and problem.
    config:
      meta: {grain: [problem, file_name, institution], nullable: [file_name, institution]}
