seeds:
  - name: automaker_banks
    description: >
      One row per bank of a vehicle maker, model-labelled from the names in IF.data of December 2018. It applies only to
      lenders that `institutions/` does not settle.
    config:
      column_types: {institution: varchar, name: varchar}
      meta: {grain: [institution]}
    data_tests: [grain]
