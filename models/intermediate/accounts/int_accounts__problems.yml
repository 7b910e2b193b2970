models:
  - name: int_accounts__problems
    description: |
      One row per file, lender and problem.

      Balancetes and IF.data exports that were not used, and why.
    data_tests:
      - unique_key:
          name: int_accounts__problems_key
          arguments:
            columns: [problem, file_name, institution, reference_month, detail]
            nullable: [institution, reference_month]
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
