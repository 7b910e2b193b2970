seeds:
  - name: index_curves
    description: One row per index that B3's curves give an expectation for. TLP takes IPCA's.
    config:
      column_types:
        index_name: varchar
        curve_code: varchar
        is_coupon: boolean
    data_tests:
      - unique_key:
          name: index_curves_key
          arguments:
            columns: [index_name]
    columns:
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: curve_code
        description: B3's code for the curve.
      - name: is_coupon
        description: Whether the curve is the real coupon over the index, so that the index is DI x Pré net of it.
