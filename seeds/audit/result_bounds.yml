seeds:
  - name: result_bounds
    description: >
      One row per check of a result. A figure outside its bounds is a row of `result_warnings`. The bounds are ours.
    config:
      column_types:
        warning: varchar
        mart: varchar
        measure: varchar
        lowest: double
        highest: double
        reason: varchar
      meta: {grain: [warning, mart, measure]}
    data_tests: [grain]
    columns:
      - {name: lowest, description: 'The lowest believable value, or NULL.'}
      - {name: highest, description: 'The highest believable value, or NULL.'}
      - {name: reason, description: Why a value outside the bounds is not believable.}
