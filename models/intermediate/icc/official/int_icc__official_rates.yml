models:
  - name: int_icc__official_rates
    description: One row per safra, institution and modality.
    config:
      meta: {grain: [safra_month, institution, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: lines_are_weighted_by_balance
    model: int_icc__official_rates
    description: |
      (10 x 300 + 30 x 100) / 400 = 15, whatever was granted. A line without its index leaves the safra
      without a rate.
    given:
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          modality_key,rate_pct_aa,balance_brl,granted_brl
          whole,10,300,1
          whole,30,100,99
          lacking,10,300,1
          lacking,,100,1
          repaid,20,0,5
    expect:
      format: csv
      rows: |
        modality_key,rate_pct_aa
        whole,15
        lacking,
        repaid,20

  - name: iof_and_funding_weigh_by_balance_too
    model: int_icc__official_rates
    description: >
      (10 x 3 + 30 x 1) / 4 = 15, and (6 x 3 + 10 x 1) / 4 = 7.
    given:
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          balance_brl,rate_without_iof_pct_aa,funding_pct_aa
          3,10,6
          1,30,10
          0,,
    expect:
      format: csv
      rows: |
        rate_without_iof_pct_aa,funding_pct_aa
        15,7
