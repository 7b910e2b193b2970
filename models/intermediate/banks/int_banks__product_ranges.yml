models:
  - name: int_banks__product_ranges
    description: One row per quarter, bank and product.
    config:
      meta: {grain: [reference_month, bank, product]}
    data_tests: [grain]

unit_tests:
  - name: each_weight_may_be_halved_or_doubled
    model: int_banks__product_ranges
    description: >
      Two equal modalities may weigh four to one either way: (4 x 1 + 2) / 5 and (1.5 + 4 x 4) / 5. A product of one
      modality keeps that one's range.
    given:
      - input: ref('int_banks__modality_ranges')
        format: csv
        rows: |
          reference_month,bank,product,modality_key,balance_brl,low_pct_am,high_pct_am
          2025-12-01,x,payroll,m,50,1,1.5
          2025-12-01,x,payroll,n,50,2,4
          2025-12-01,x,personal,o,10,5,6
    expect:
      format: csv
      rows: |
        product,low_pct_am,high_pct_am
        payroll,1.2,3.5
        personal,5,6
