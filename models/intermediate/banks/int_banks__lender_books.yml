models:
  - name: int_banks__lender_books
    description: One row per quarter, lender that has a balancete, and account of loans.
    config:
      meta: {grain: [reference_month, institution, loan_account]}
    data_tests: [grain]

unit_tests:
  - name: the_nearest_balancete_splits_the_book
    model: int_banks__lender_books
    description: >
      September's financing is a quarter of a's book, which has grown to 200. It has no property loans. Lender b has no
      balancete.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2025-09-01,individual,a,credit_portfolio,100
          2025-09-01,individual,a,financing,25
          2025-09-01,individual,a,property_loans,0
          2025-09-01,individual,a,equity,9
          2025-09-01,prudential,a,credit_portfolio,50
          2024-12-01,individual,a,credit_portfolio,80
          2024-12-01,individual,a,financing,60
          2025-09-01,individual,b,credit_portfolio,70
      - input: ref('rate_modalities')
        format: csv
        rows: |
          loan_account
          financing
          property_loans
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,loans_brl
          2025-12-01,a,200
          2025-12-01,b,70
    expect:
      format: csv
      rows: |
        institution,loan_account,book_brl
        a,financing,50
        a,property_loans,0.0002
