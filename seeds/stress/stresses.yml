seeds:
  - name: stresses
    description: >
      One row per stress that every portfolio is put through. A table of stresses in assumptions/ adds to them.
    config:
      column_types:
        stress: varchar
        pd_multiplier: double
        lgd_add: double
        largest_defaults: double
      meta: {grain: [stress]}
    data_tests: [grain]
    columns:
      - {name: largest_defaults, description: How many of the largest borrowers default.}
