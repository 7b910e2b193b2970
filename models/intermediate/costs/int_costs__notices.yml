models:
  - name: int_costs__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: what_the_cost_function_lacks
    model: int_costs__notices
    description: 2019 has no usable bank, and in 2020 one has no deposits. 2018 has no loan rate.
    given:
      - input: ref('int_costs__estimates')
        format: csv
        rows: |
          first_year,failure
          2017,too few
          2018,
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,removed_by,livre_brl
          2019,incomplete,3
          2020,meaningless_price,4
          2020,,5
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,reference_month,institution,rate_pct_am,rate_basis,credit_brl
          2018,2018-12-01,a,,,
          2016,2016-12-01,a,,credit_income,1
          2020,2020-12-01,a,2,credit_income,6
          2020,2020-12-01,b,2,3050,7
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year
          2018
          2020
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
    expect:
      format: csv
      rows: |
        code,reference_month,amount_brl
        no_cost_function,2017-12-01,
        no_usable_bank,2019-12-01,3
        meaningless_prices,2020-12-01,4
        no_loan_rate,2018-12-01,
        approximate_loan_rate,2020-12-01,6

  - name: only_banks_with_a_spread_count_as_approximate
    model: int_costs__notices
    description: Both rates come from credit income, and only a has a spread.
    given:
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,reference_month,institution,rate_basis,rate_pct_am,credit_brl
          2020,2020-12-01,a,credit_income,2,5
          2020,2020-12-01,b,credit_income,2,7
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution
          2020,a
      - {input: ref('int_costs__estimates'), rows: []}
      - {input: ref('int_costs__panel'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
    expect:
      format: csv
      rows: |
        code,amount_brl
        approximate_loan_rate,5
