models:
  - name: int_banks__rates
    description: One row per month, lender, modality and credit line.
    config:
      meta: {grain: [reference_month, institution, modality_key, credit_line]}
    data_tests: [grain]

unit_tests:
  - name: zeros_are_dropped
    model: int_banks__rates
    description: The mean of 10 and 20. The first window is mostly in May.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          starts_on,ends_on,modality_key,credit_line,rate_pct_aa
          2025-04-30,2025-05-07,m,pre,10
          2025-05-12,2025-05-16,m,pre,0
          2025-05-19,2025-05-23,m,pre,20
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,rate_pct_aa,windows
        2025-05-01,15,2
  - name: a_rate_is_held_to_its_own_bound
    model: int_banks__rates
    description: The bound is 1,500, whatever other marts' are.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          institution,modality_key,credit_line,rate_pct_aa
          a,m,pre,1400
          b,m,pre,1600
          c,m,pre,-1
      - input: ref('result_bounds')
        format: csv
        rows: |
          mart,highest
          bank_rates,1500
          icc,10
    expect:
      format: csv
      rows: |
        institution,is_believable
        a,true
        b,false
        c,false
  - name: a_window_counts_in_the_month_of_its_middle
    model: int_banks__rates
    description: Their middles are 30 April and 1 May.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          starts_on,ends_on,modality_key,credit_line,rate_pct_aa
          2025-04-26,2025-05-04,m,pre,10
          2025-04-27,2025-05-05,m,pre,20
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,rate_pct_aa
        2025-04-01,10
        2025-05-01,20
