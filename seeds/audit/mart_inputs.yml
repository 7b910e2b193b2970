seeds:
  - name: mart_inputs
    description: One row per input that a mart uses, for each purpose.
    config:
      column_types: {mart: varchar, purpose: varchar, input_name: varchar, is_required: boolean, purpose_pt: varchar}
      meta: {grain: [mart, purpose, input_name]}
    data_tests: [grain]
