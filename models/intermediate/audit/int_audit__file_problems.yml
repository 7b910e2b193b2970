models:
  - name: int_audit__file_problems
    description: |
      One row per problem with a file as a whole, or with one series in it.

      Files that were set aside or only partly read, and SGS values on which files disagree by more than
      their rounding.
    data_tests:
      - unique_key:
          name: int_audit__file_problems_key
          arguments:
            columns: [source, problem, file_name, detail]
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
