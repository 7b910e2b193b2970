models:
  - name: int_icc__official_problems
    description: One row per 3050 file, or lender and month, and problem.
    config:
      meta: {grain: [problem, file_name, institution, reference_month, detail], nullable: [file_name]}
