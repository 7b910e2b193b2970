seeds:
  - name: index_curves
    description: One row per index that B3's curves give an expectation for. TLP takes IPCA's.
    config:
      column_types: {index_name: varchar, curve_code: varchar, is_coupon: boolean}
      meta: {grain: [index_name]}
    data_tests: [grain]
    columns:
      - name: is_coupon
        description: Whether the curve is the real coupon over the index, so that the index is DI x Pré net of it.
