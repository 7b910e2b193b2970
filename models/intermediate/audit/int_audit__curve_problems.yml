models:
  - name: int_audit__curve_problems
    description: One row per curve file, month or lender, and problem.
    config:
      meta:
        grain: [source, problem, file_name, institution, reference_month, detail]
        nullable: [file_name, institution]
