models:
  - name: stg_inputs__provenance
    description: One row, which says whether the inputs are synthetic.
    config:
      meta: {grain: [is_synthetic]}
    data_tests: [grain]
