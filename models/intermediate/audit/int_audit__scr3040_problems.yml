models:
  - name: int_audit__scr3040_problems
    description: |
      One row per 3040 file and problem.

      Balances in a 3040 that could not be classified, dated or rated as they stand, that vanish or that are filed
      twice.
    data_tests:
      - unique_key:
          name: int_audit__scr3040_problems_key
          arguments:
            columns: [problem, file_name, detail]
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
