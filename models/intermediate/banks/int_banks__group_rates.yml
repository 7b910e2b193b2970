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

  - name: bcbs_own_icc_comes_first_and_default_has_a_range
    model: int_banks__group_rates
    description: Arrears of 9 on 400, with none on card purchases, over 324 days. Only quarters count.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,past_due_90_brl,rate_pct_am
          2025-06-01,public,m,100,9,5
          2025-06-01,public,card,300,,0
          2025-05-01,public,m,100,9,5
          2025-06-01,contract,m,100,9,5
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          modality_key,ifdata_group
          m,g
          card,g
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_interest_free
          m,false
          card,true
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears,days_in_arrears_most,days_in_arrears_fewest
          2025-06-01,324,360,270
          2025-05-01,1,1,1
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,modality_key,icc_pct_aa
          2025-06-01,published,m,30
          2025-06-01,public,m,99
    expect:
      format: csv
      rows: |
        rate_pct_am,default_cost_pp,low_share,high_share
        0.552611,2.5,0.9,1.2
