models:
  - name: int_banks__group_rates
    description: One row per quarter and group of loans.
    config:
      meta: {grain: [reference_month, ifdata_group]}

unit_tests:
  - name: a_group_is_its_modalities_by_balance
    model: int_banks__group_rates
    description: 1% and 3% on 300 and 100. Arrears of 3% are a default cost of 4%.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am,past_due_90_brl
          2018-03-01,public,a,300,1,12
          2018-03-01,public,b,100,3,0
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          ifdata_group,modality_key
          g,a
          g,b
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key
          a
          b
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears
          2018-03-01,270
      - {input: ref('icc_by_modality'), rows: []}
    expect:
      format: csv
      rows: |
        rate_pct_am,default_cost_pp
        1.5,4
