models:
  - name: int_banks__modality_ranges
    description: One row per row of int_banks__product_parts.
    config:
      meta: {grain: [reference_month, bank, ifdata_group, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: the_cheapest_or_the_dearest_lenders_are_filled_first
    model: int_banks__modality_ranges
    description: >
      Of 100 of m, the lender at 1% can hold 20 and the one at 3% can hold 90. So the rate is from (20 + 80 x 3) / 100
      to (90 x 3 + 10) / 100. In n one lender is of unknown size, and o has the nation's rate.
    given:
      - input: ref('int_banks__product_parts')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,modality_key,balance_brl,rate_pct_am
          2025-12-01,x,g,m,100,2.7
          2025-12-01,x,g,n,10,5
          2025-12-01,x,g,o,10,7
      - input: ref('int_banks__lender_weights')
        format: csv
        rows: |
          reference_month,bank,institution,modality_key,rate_pct_am,book_brl
          2025-12-01,x,a,m,1,20
          2025-12-01,x,b,m,3,90
          2025-12-01,x,a,n,4,
          2025-12-01,x,b,n,6,5
    expect:
      format: csv
      rows: |
        modality_key,low_pct_am,high_pct_am
        m,2.6,2.8
        n,4,5
        o,7,7
