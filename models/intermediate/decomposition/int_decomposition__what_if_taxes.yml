models:
  - name: int_decomposition__what_if_taxes
    description: One row per year, method, lender and year of the law.
    config:
      meta: {grain: [year, method, institution, taxes_as_in_year]}
    data_tests: [grain]

unit_tests:
  - name: another_years_law_on_this_years_lenders
    model: int_decomposition__what_if_taxes
    description: >
      A quarter of the balance pays nothing, and banks pay 20% and 28% in two months of 2027. A year keeps its own law.
    given:
      - input: ref('int_decomposition__what_ifs')
        format: csv
        rows: |
          taxes_as_in_year
          2027
          2025
      - input: ref('int_decomposition__lender_mix')
        format: csv
        rows: |
          year,lender_kind,balance_months
          2025,bank,300
          2025,cooperative,100
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,csll_pct
          2027-01-01,bank,20
          2027-02-01,bank,28
          2027-01-01,cooperative,0
          2027-02-01,cooperative,0
          2025-01-01,bank,9
    expect:
      format: csv
      rows: |
        taxes_as_in_year,csll_pct
        2027,18
