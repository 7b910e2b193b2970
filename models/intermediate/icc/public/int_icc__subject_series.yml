models:
  - name: int_icc__subject_series
    description: One row per month, and segment or modality.
    config:
      meta: {grain: [reference_month, subject]}
    data_tests: [grain]

unit_tests:
  - name: each_code_fills_its_column
    model: int_icc__subject_series
    description: Amounts are in millions. The balance of m is series 1 less series 2, and is unknown in July.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code,sgs_concessions_code,sgs_adjusted_concessions_code,sgs_rate_code,sgs_debt_code
          pf,1,2,3,4,5
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code,sgs_balance_less_code,sgs_arrears_code
          m,1,2,3
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2025-06-01,1,10
          2025-06-01,2,7
          2025-06-01,3,6
          2025-06-01,4,33
          2025-06-01,5,49
          2025-07-01,1,11
    expect:
      format: csv
      rows: |
        subject,balance_brl,granted_brl,adjusted_granted_brl,rate_pct_aa,debt_pct,arrears_pct
        pf,10000000,7000000,6000000,33,49,
        pf,11000000,,,,,
        m,3000000,,,,,6
        m,,,,,,
