models:
  - name: int_costs__problems
    description: |
      One row per problem.

      A cost function that could not be estimated, years in which no bank could be used, and spreads
      without a 3050.
    data_tests:
      - unique_key:
          name: int_costs__problems_key
          arguments:
            columns: [problem, reference_month]
            nullable: [reference_month]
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
