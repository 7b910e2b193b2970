models:
  - name: int_risk__product_cohorts
    description: One row per month, lender, modality and rating.
    config:
      meta: {grain: [reference_month, institution, modality_key, rating]}
    data_tests: [grain]

unit_tests:
  - name: a_borrower_counts_in_each_modality
    model: int_risk__product_cohorts
    description: >
      Borrower x owes in m, at worst as B, and in n, and defaults. Borrower y does not, and z is in default already. An
      aggregate and a repaid loan have no borrower to follow.
    overrides:
      vars: {creditrisk_scale: observed}
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,rating,balance_brl,is_aggregate,modality_code
          2020-01-01,a,x,A,1,false,1
          2020-01-01,a,x,B,1,false,1
          2020-01-01,a,x,A,1,false,2
          2020-01-01,a,y,A,1,false,2
          2020-01-01,a,z,A,1,false,2
          2020-01-01,a,v,A,0,false,2
          2020-01-01,a,w,A,1,true,2
          2020-02-01,a,y,A,1,false,2
      - input: ref('int_risk__cohort_months')
        format: csv
        rows: |
          reference_month,institution
          2020-01-01,a
      - input: ref('int_risk__defaulters')
        format: csv
        rows: |
          reference_month,institution,borrower_id
          2021-01-01,a,x
          2020-01-01,a,z
          2020-06-01,b,y
      - input: ref('int_scr3040__products')
        format: csv
        rows: |
          reference_month,modality_code,modality_key
          2020-01-01,1,m
          2020-01-01,2,n
          2020-02-01,2,o
    expect:
      format: csv
      rows: |
        modality_key,rating,borrowers,defaulted
        m,B,1,1
        n,A,2,1
