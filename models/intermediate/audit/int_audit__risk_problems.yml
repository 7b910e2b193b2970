models:
  - name: int_audit__risk_problems
    description: |
      One row per portfolio, or row of `pricing/`, and problem.

      Portfolios that are priced but absent or spread over files, loans left out, assumptions that fell back or
      matched nothing, and results that the model cannot be trusted on.
    data_tests:
      - unique_key:
          name: int_audit__risk_problems_key
          arguments:
            columns: [problem, file_name, line, institution, detail]
            nullable: [file_name, line, institution]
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
