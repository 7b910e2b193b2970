seeds:
  - name: tpb_steps
    description: One row per step of the TPB's selection, in the order that we apply them.
    config:
      column_types: {step: integer, criterion: varchar, description: varchar}
      meta: {grain: [step]}
    data_tests: [grain]
