models:
  - name: int_banks__modalities
    description: One row per quarter, group and modality.
    config:
      meta: {grain: [reference_month, ifdata_group, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: bcbs_own_icc_comes_first
    model: int_banks__modalities
    description: Card purchases have no arrears. Only quarters of the public method count.
    given:
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,modality_key,icc_pct_aa
          2025-06-01,published,a,12.68250301
          2025-06-01,public,b,5
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          modality_key
          a
          b
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am,past_due_90_brl
          2025-06-01,public,a,300,2,9
          2025-06-01,public,b,100,0,
          2025-05-01,public,a,1,1,1
          2025-06-01,official,a,1,1,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_interest_free
          a,false
          b,true
    expect:
      format: csv
      rows: |
        modality_key,rate_pct_am,public_pct_am,arrears_share
        a,1,2,0.03
        b,0,0,0
