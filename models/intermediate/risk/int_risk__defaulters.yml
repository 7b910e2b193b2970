models:
  - name: int_risk__defaulters
    description: One row per month, lender and borrower in default. It holds borrowers' identifiers.
    data_tests:
      - unique_key:
          name: int_risk__defaulters_key
          arguments:
            columns: [reference_month, institution, borrower_id]
          config: {where: reference_month = (select max(reference_month) from staging.stg_scr3040__filings)}
