models:
  - name: int_risk__defaulters
    description: |
      One row per month, lender and borrower in default. It holds borrowers' identifiers.

      Ours: a borrower is in default at a lender when any loan there is over 90 days late, is a problem asset, or
      was written off in the last year.
    data_tests:
      - unique_key:
          name: int_risk__defaulters_key
          arguments:
            columns: [reference_month, institution, borrower_id]
          config:
            where: reference_month = (select max(reference_month) from staging.stg_scr3040__filings)
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: borrower_id
        description: '{{ doc("borrower_id") }}'
