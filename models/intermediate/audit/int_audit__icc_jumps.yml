models:
  - name: int_audit__icc_jumps
    description: One row per month, method and institution with a month before it.
    config:
      meta: {grain: [reference_month, method, institution]}
    columns:
      - name: unexplained_change_share
        description: The month's change in the rate that its new safras do not account for, as a share of the rate.

unit_tests:
  - name: only_the_new_safra_explains_a_move
    model: int_audit__icc_jumps
    description: Both go from 1% to 2% a month. In a, half of the book is new at 3%; in b nothing is new.
    given:
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,icc_pct_aa,rate_coverage
          2020-01-01,contract,a,m,100,12.682503013,1
          2020-02-01,contract,a,m,100,26.824179456,1
          2020-01-01,contract,b,m,100,12.682503013,1
          2020-02-01,contract,b,m,100,26.824179456,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
      - input: ref('icc_by_safra')
        format: csv
        rows: |
          reference_month,safra_month,method,institution,modality_key,rated_weight,rate_pct_am
          2020-02-01,2020-02-01,contract,a,m,0.5,3
    expect:
      format: csv
      rows: |
        institution,unexplained_change_share
        a,0
        b,1
