models:
  - name: int_banks__group_rates
    description: One row per quarter and group of loans.
    config:
      meta: {grain: [reference_month, ifdata_group]}
    data_tests: [grain]

unit_tests:
  - name: a_group_is_its_modalities_by_balance
    model: int_banks__group_rates
    description: Rates of 1% and 3% on 300 and 100. Arrears of 2.25% over 324 days are a default cost of 2.5%.
    given:
      - input: ref('int_banks__modalities')
        format: csv
        rows: |
          reference_month,balance_brl,rate_pct_am,funding_pct_am,arrears_share
          2025-06-01,300,1,0.5,0.03
          2025-06-01,100,3,0.9,0
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears,days_in_arrears_most,days_in_arrears_fewest
          2025-06-01,324,360,270
    expect:
      format: csv
      rows: |
        rate_pct_am,funding_pct_am,default_cost_pp,low_share,high_share
        1.5,0.6,2.5,0.9,1.2
