models:
  - name: int_pricing__funding
    description: One row per lender, modality, safra, index, currency and class of term.
    config:
      meta: {grain: [reference_month, institution, modality_key, safra_number, index_code, index_percent, currency_code, term_class]}
    data_tests: [grain]

unit_tests:
  - name: the_index_is_what_the_rate_adds_to_its_fixed_part
    model: int_pricing__funding
    description: A rate of 3.02% on a fixed 1% is an index of 2%. May has its own row.
    given:
      - input: ref('int_icc__contract_positions')
        format: csv
        rows: |
          position_id,fixed_pct_am
          1,1
          2,1
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,rate_pct_am,funding_pct_am,balance_brl
          1,3.02,1.5,10
          2,9,9,10
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,institution,reference_month,safra_month,index_code
          1,a,2025-06-01,2025-03-01,31
          2,a,2025-05-01,2025-03-01,31
    expect:
      format: csv
      rows: |
        safra_number,index_code,term_class,index_pct_am,funding_pct_am,reference_month
        24303,31,-1,2,1.5,2025-06-01
        24303,31,-1,7.920792,9,2025-05-01
