models:
  - name: int_icc__official_problems
    description: |
      One row per 3050 file, or lender and month, and problem.

      Elements and rates in a 3050 that could not be used as they stand, and days that are missing or
      filed twice.
    data_tests:
      - unique_key:
          name: int_icc__official_problems_key
          arguments:
            columns: [problem, file_name, institution, reference_month, detail]
            nullable: [file_name]
    columns:
      - name: source
        description: '{{ doc("source") }}'
      - name: problem
        description: '{{ doc("problem") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: amount_brl
        description: '{{ doc("amount_brl") }}'
      - name: detail
        description: '{{ doc("detail") }}'
