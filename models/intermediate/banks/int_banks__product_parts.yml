models:
  - name: int_banks__product_parts
    description: One row per quarter, bank that publishes rates, group and modality.
    config:
      meta: {grain: [reference_month, bank, ifdata_group, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: lenders_weigh_by_loans_and_months
    model: int_banks__product_parts
    description: >
      Weights of 100 x 12 and 200 x 2 give (3 x 1 + 5) / 4. Modality n, a fifth of the nation's group, takes the
      nation's rate.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl
          2025-12-01,x,g,50
          2025-12-01,y,g,50
          2025-12-01,x,cards,9
      - input: ref('int_banks__lender_weights')
        format: csv
        rows: |
          reference_month,institution,modality_key,rate_pct_am,own_rate_share,recent_months,bank,book_brl
          2025-12-01,a,m,1,1,12,x,100
          2025-12-01,b,m,5,0.2,2,x,200
      - input: ref('int_banks__modalities')
        format: csv
        rows: |
          reference_month,ifdata_group,product,modality_key,balance_brl,public_pct_am
          2025-12-01,g,payroll,m,400,3
          2025-12-01,g,payroll,n,100,4
          2025-12-01,cards,,c,1,1
    expect:
      format: csv
      rows: |
        modality_key,balance_brl,rate_pct_am,market_pct_am,own_rate_share
        m,40,2,3,0.8
        n,10,4,4,0

  - name: each_modality_keeps_its_own_rate
    model: int_banks__product_parts
    description: >
      The bank lends m at 2 and n at 4, which the nation holds one to three. In the quarter before it published nothing.
    given:
      - input: ref('int_banks__lender_weights')
        format: csv
        rows: |
          reference_month,institution,modality_key,rate_pct_am,own_rate_share,recent_months,bank,book_brl
          2020-12-01,a,m,2,1,12,x,
          2020-12-01,a,n,4,1,12,x,
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl
          2020-12-01,x,g,100
          2020-09-01,x,g,100
      - input: ref('int_banks__modalities')
        format: csv
        rows: |
          reference_month,ifdata_group,product,modality_key,balance_brl,public_pct_am
          2020-12-01,g,p,m,1,9
          2020-12-01,g,p,n,3,9
          2020-09-01,g,p,m,1,9
    expect:
      format: csv
      rows: |
        modality_key,balance_brl,rate_pct_am
        m,25,2
        n,75,4
