models:
  - name: int_banks__problems
    description: |
      One row per problem with lenders' rates or IF.data's credit reports.

      Rates and loans that could not be placed, and the change in what a bank is.
    data_tests:
      - unique_key:
          name: int_banks__problems_key
          arguments:
            columns: [problem, detail]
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
