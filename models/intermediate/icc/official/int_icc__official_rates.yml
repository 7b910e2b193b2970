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

  - name: a_safra_without_a_balance_is_weighed_by_its_own_concessions
    model: int_icc__official_rates
    description: Lender a's January was repaid within the month, though its February and lender b have a balance.
    given:
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          safra_month,institution,modality_key,balance_brl,granted_brl,rate_pct_aa
          2020-01-01,a,m,0,5,10
          2020-02-01,a,m,1,5,20
          2020-01-01,b,m,1,5,30
    expect:
      format: csv
      rows: |
        safra_month,institution,rate_pct_aa
        2020-01-01,a,10
        2020-02-01,a,20
        2020-01-01,b,30
