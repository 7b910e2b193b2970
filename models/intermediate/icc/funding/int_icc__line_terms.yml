models:
  - name: int_icc__line_terms
    description: One row per month, credit line, index and term that is priced.
    config:
      meta: {grain: [pricing_month, credit_line, index_name, term_days], nullable: [index_name]}
    data_tests: [grain]

unit_tests:
  - name: only_dated_loans_that_bear_interest_need_a_price
    model: int_icc__line_terms
    description: Both methods share the 30 days.
    given:
      - input: ref('int_icc__official_lines')
        format: csv
        rows: |
          pricing_month,term_days
          2020-01-01,30
      - input: ref('int_icc__contract_positions')
        format: csv
        rows: |
          pricing_month,term_days,is_interest_free
          2020-01-01,30,false
          ,60,false
          2020-01-01,90,true
    expect:
      format: csv
      rows: |
        term_days
        30
