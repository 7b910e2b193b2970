models:
  - name: int_quotes__prepayments
    description: One row per lender and modality, with `all` for each.
    config:
      meta: {grain: [institution, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: the_latest_month_with_enough_loans
    model: int_quotes__prepayments
    description: >
      Lender k's last month is January. Of l's products, n was seen for a month too little.
    overrides:
      vars: {history_min_defaults: 2}
    given:
      - input: ref('int_behaviour__estimates')
        format: csv
        rows: |
          institution,reference_month,modality_key,current_months,prepayment_pct_aa
          k,2025-01-01,m,24,5
          l,2025-01-01,m,24,10
          l,2025-02-01,m,24,20
          l,2025-02-01,n,23,30
    expect:
      format: csv
      rows: |
        institution,modality_key,prepayment_pct_aa
        k,m,5
        l,m,20
