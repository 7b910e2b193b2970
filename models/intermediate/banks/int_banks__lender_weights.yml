models:
  - name: int_banks__lender_weights
    description: One row per quarter, lender and modality.
    config:
      meta: {grain: [reference_month, institution, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: a_lender_weighs_by_the_modalitys_account
    model: int_banks__lender_weights
    description: >
      Lender a has 10 of financing and 60 of loans. Leasing has no account, and b no balancete, so they take the whole
      book.
    given:
      - input: ref('int_banks__lender_iccs')
        format: csv
        rows: |
          reference_month,institution,modality_key
          2025-12-01,a,vehicles
          2025-12-01,a,payroll
          2025-12-01,a,leasing
          2025-12-01,b,vehicles
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,bank,loans_brl
          2025-12-01,a,x,100
          2025-12-01,b,x,30
      - input: ref('rate_modalities')
        format: csv
        rows: |
          modality_key,loan_account
          vehicles,financing
          payroll,loans
          leasing,
      - input: ref('int_banks__lender_books')
        format: csv
        rows: |
          reference_month,institution,loan_account,book_brl
          2025-12-01,a,financing,10
          2025-12-01,a,loans,60
    expect:
      format: csv
      rows: |
        institution,modality_key,bank,book_brl
        a,vehicles,x,10
        a,payroll,x,60
        a,leasing,x,100
        b,vehicles,x,30
