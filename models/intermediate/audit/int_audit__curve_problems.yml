models:
  - name: int_audit__curve_problems
    description: |
      One row per curve file, month or lender, and problem.

      Curves that disagree with another file or with our calendar, and safras whose index or funding lacks its
      curve.
    data_tests:
      - unique_key:
          name: int_audit__curve_problems_key
          arguments:
            columns: [source, problem, file_name, institution, reference_month, detail]
            nullable: [file_name, institution]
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
