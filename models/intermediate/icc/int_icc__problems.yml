models:
  - name: int_icc__problems
    description: |
      One row per institution, month and problem.

      Months whose ICC rests on less than it should: borrowed weights, filings that disagree, few rated safras, or a
      public series that is missing, short or broken.
    data_tests:
      - unique_key:
          name: int_icc__problems_key
          arguments:
            columns: [problem, institution, reference_month, detail]
            nullable: [institution]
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
