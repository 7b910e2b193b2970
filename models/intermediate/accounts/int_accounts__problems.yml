models:
  - name: int_accounts__problems
    description: One row per file, lender and problem.
    config:
      meta:
        grain: [problem, file_name, institution, reference_month, detail]
        nullable: [institution, reference_month]
