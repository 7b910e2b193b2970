models:
  - name: int_decomposition__lender_mix
    description: One row per year, method, lender and kind of lender.
    config:
      meta: {grain: [year, method, institution, lender_kind]}
    data_tests: [grain]

unit_tests:
  - name: a_lender_of_unknown_kind_is_a_bank
    model: int_decomposition__lender_mix
    description: A finance company is taxed as one, and not as other non-banks.
    given:
      - input: ref('int_decomposition__members')
        format: csv
        rows: |
          year,lender,balance_months
          2018,a,300
          2018,b,100
          2018,c,50
          2018,d,20
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind,taxed_as
          b,cooperative,
          c,bank,
          d,non_bank,finance_company
    expect:
      format: csv
      rows: |
        lender_kind,balance_months
        bank,350
        cooperative,100
        finance_company,20
