models:
  - name: int_icc__flags
    description: One row per month, method and lender whose filings have a large fault.
    config:
      meta: {grain: [reference_month, method, institution]}
    data_tests: [grain]

unit_tests:
  - name: only_a_large_fault_flags_a_month
    model: int_icc__flags
    description: >
      Lender a's undated loans are 3 + 3 of its 100, but not 5% of all 1,000, and its rates do not matter to the
      official method. Lender b's weights are borrowed for all its 900, and its unknown code is too small.
    given:
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl
          2020-01-01,contract,a,total,100
          2020-01-01,contract,b,total,900
          2020-01-01,contract,all,total,1000
          2020-01-01,official,a,total,100
          2020-01-01,official,b,total,900
          2020-01-01,official,all,total,1000
          2020-01-01,contract,b,pj,10
      - input: ref('int_icc__notices')
        format: csv
        rows: |
          reference_month,source,institution,code,amount_brl
          2020-01-01,scr3040,a,impossible_date,3
          2020-01-01,scr3040,a,impossible_date,3
          2020-01-01,scr3040,a,impossible_rate,10
          2020-01-01,scr3040,b,unknown_code,40
          2020-01-01,scr3050,a,missing_week,20
          2020-01-01,scr3040,a,gap_in_months,100
      - input: ref('int_icc__weight_months')
        format: csv
        rows: |
          reference_month,institution,weights_basis
          2020-01-01,a,own_month
          2020-01-01,b,nearest_month
    expect:
      format: csv
      rows: |
        method,institution,flags
        contract,a,"impossible_date, impossible_rate"
        official,a,"impossible_date, missing_week"
        official,b,missing_month
        official,all,missing_month
