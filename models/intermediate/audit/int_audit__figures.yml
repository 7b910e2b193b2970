models:
  - name: int_audit__figures
    description: One row per figure and measure that can be checked.
    config:
      meta:
        grain: [mart, measure, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
