models:
  - name: int_decomposition__modality_months
    description: One row per month, method, lender and modality.
    config:
      meta: {grain: [reference_month, method, institution, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: cards_share_the_arrears_of_their_group
    model: int_decomposition__modality_months
    description: >
      Series 1 says that 8% of all 100 of cards is late. Purchases never are, so the other two share the 8. A lender's
      filing takes no series.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          method,modality_key,reference_month,balance_brl,past_due_90_brl
          public,purchases,2026-01-01,60,
          public,revolving,2026-01-01,30,
          public,instalments,2026-01-01,10,
          public,m,2026-01-01,100,3
          official,revolving,2026-01-01,30,
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_interest_free
          purchases,true
          revolving,false
          instalments,false
          m,false
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_shared_arrears_code
          purchases,1
          revolving,1
          instalments,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2026-01-01,1,8
    expect:
      format: csv
      rows: |
        method,modality_key,past_due_90_brl
        public,purchases,0
        public,revolving,6
        public,instalments,2
        public,m,3
        official,revolving,
