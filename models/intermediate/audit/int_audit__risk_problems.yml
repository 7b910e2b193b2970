models:
  - name: int_audit__risk_problems
    description: One row per portfolio, or row of `pricing/`, and problem.
    config:
      meta: {grain: [problem, file_name, line, institution, detail], nullable: [file_name, line, institution]}
