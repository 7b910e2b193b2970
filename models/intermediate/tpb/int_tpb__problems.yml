models:
  - name: int_tpb__problems
    description: |
      One row per 3040 file, or lender, and problem.

      Prime loans that could not be priced or were priced on an earlier curve, and criteria that lacked
      their input.
    data_tests:
      - unique_key:
          name: int_tpb__problems_key
          arguments:
            columns: [problem, file_name, institution]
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
