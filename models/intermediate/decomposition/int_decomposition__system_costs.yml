models:
  - name: int_decomposition__system_costs
    description: One row per year with accounts of banks, if any year has a measured ratio.
    config:
      meta: {grain: [year]}
    data_tests: [grain]

unit_tests:
  - name: the_non_banks_ratio_is_measured_interpolated_or_carried
    model: int_decomposition__system_costs
    description: >
      In 2021 the system costs 6 / 125 against the banks' 0.04, a ratio of 1.2. In 2025 it is 1.6, and the book is 1.25
      times the ICC's. The non-banks of 2022 have only half of the year, and 2026's reply is short.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,administrative_basis,credit_administrative_brl,credit_brl
          2020,individual,b,12,parent_account,3,100
          2021,individual,b,12,ifdata,4.0,100
          2021,individual,n,12,ifdata,2,25
          2022,individual,b,12,ifdata,4.0,100
          2022,individual,n,6,ifdata,9,25
          2025,individual,b,6,ifdata,2.0,100
          2025,individual,n,6,ifdata,2,25
          2026,individual,b,12,ifdata,4.0,100
          2026,individual,n,12,ifdata,9,25
          2021,financial,C,12,ifdata,50,50
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind
          n,non_bank
      - input: ref('int_accounts__short_replies')
        format: csv
        rows: |
          reference_month,scope
          2026-06-01,individual
          2021-06-01,financial
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,segment,mean_balance_brl
          2025,public,total,100
          2025,public,pf,10
          2021,public,total,50
    expect:
      format: csv
      rows: |
        year,ratio_basis,non_bank_ratio,cost_per_real
        2020,carried,1.2,0.036
        2021,measured,1.2,0.048
        2022,interpolated,1.3,0.052
        2025,measured,1.6,0.08
        2026,carried,1.6,0.08
  - name: the_ratio_moves_evenly_between_measured_years
    model: int_decomposition__system_costs
    description: 2022 is two thirds of the way from 1.2 to 1.8.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,administrative_basis,credit_administrative_brl,credit_brl
          2020,individual,b,12,ifdata,4,100
          2020,individual,n,12,ifdata,2,25
          2022,individual,b,12,ifdata,4,100
          2023,individual,b,12,ifdata,4,100
          2023,individual,n,12,ifdata,5,25
          2024,individual,n,12,ifdata,5,25
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind
          n,non_bank
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_decomposition__amounts'), rows: []}
    expect:
      format: csv
      rows: |
        year,non_bank_ratio
        2020,1.2
        2022,1.6
        2023,1.8
