models:
  - name: int_icc__jumps
    description: One row per month, method and institution with a month before it.
    config:
      meta: {grain: [reference_month, method, institution]}
    data_tests: [grain]
    columns:
      - name: unexplained_change_share
        description: The month's change in the rate that its new safras do not account for, as a share of the rate.

unit_tests:
  - name: only_the_new_safra_explains_a_move
    model: int_icc__jumps
    description: Both go from 1% to 2% a month. In a, half of the book is new at 3%; in b nothing is new.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,rate_pct_am,rate_coverage
          2020-01-01,contract,a,m,100,1,1
          2020-02-01,contract,a,m,100,2,1
          2020-01-01,contract,b,m,100,1,1
          2020-02-01,contract,b,m,100,2,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
      - input: ref('int_icc__rated_safras')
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

  - name: a_new_safra_explains_its_share_of_the_gap
    model: int_icc__jumps
    description: From 1% to 1.5% a month, a new safra at 3% and a rated share of 0.1 / 0.5 explains 0.4.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_coverage,rate_pct_am
          2020-01-01,public,m,2,0.5,1
          2020-02-01,public,m,2,0.5,1.5
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          reference_month,safra_month,method,modality_key,rated_weight,rate_pct_am
          2020-02-01,2020-02-01,public,m,0.1,3
          2020-02-01,2020-01-01,public,m,0.4,1
    expect:
      format: csv
      rows: |
        unexplained_change_share
        0.1

  - name: each_modality_and_lender_has_its_own_new_loans
    model: int_icc__jumps
    description: >
      Lender a's m goes from 1% to 2% a month, and its new safra, a half at 3%, explains all of that. Its n does the
      same with no new loans, and its card is revolving: (0 + 1 + 0) / (1 + 1 + 0). Lender b's m goes from 2% to 1%.
    given:
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
          n,false
          card,true
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,rate_coverage,rate_pct_am
          2020-01-01,contract,a,m,1,1,1
          2020-02-01,contract,a,m,1,1,2
          2020-01-01,contract,a,n,1,1,1
          2020-02-01,contract,a,n,1,1,2
          2020-01-01,contract,a,card,1,1,0
          2020-02-01,contract,a,card,1,1,2
          2020-01-01,contract,b,m,1,1,2
          2020-02-01,contract,b,m,1,1,1
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          reference_month,safra_month,method,institution,modality_key,rated_weight,rate_pct_am
          2020-02-01,2020-02-01,contract,a,m,0.5,3
    expect:
      format: csv
      rows: |
        institution,unexplained_change_share
        a,0.5
        b,-0.5
