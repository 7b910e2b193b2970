models:
  - name: int_decomposition__tax_rates
    description: One row per year, method and lender.
    config:
      meta: {grain: [year, method, institution]}
    data_tests: [grain]

unit_tests:
  - name: cooperatives_lower_the_mean_rate
    model: int_decomposition__tax_rates
    description: A quarter of the balance pays nothing.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month
          2018-01-01
      - input: ref('int_decomposition__lender_mix')
        format: csv
        rows: |
          year,lender_kind,balance_months
          2018,bank,300
          2018,cooperative,100
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,csll_pct
          2018-01-01,bank,20
          2018-01-01,cooperative,0
    expect:
      format: csv
      rows: |
        csll_pct
        15
