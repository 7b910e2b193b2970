models:
  - name: int_decomposition__late_interest
    description: One row per year, method, lender and segment.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]

unit_tests:
  - name: late_balances_at_their_own_rates
    model: int_decomposition__late_interest
    description: >
      Each month, 50 late at 10% and 25 at 4% give 6 on a balance of 1,000. Segment pj has too little of its arrears.
    given:
      - input: ref('int_decomposition__modality_months')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,past_due_90_brl,rate_pct_am
          2025-01-01,a,100,50,10
          2025-01-01,b,900,25,4
          2025-01-01,c,100,,2
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          pf,a
          pf,b
          pj,b
          pj,c
    expect:
      format: csv
      rows: |
        year,segment,interest_on_arrears_pp
        2025,pf,7.2
