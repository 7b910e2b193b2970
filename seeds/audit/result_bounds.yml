seeds:
  - name: result_bounds
    description: >
      One row per check of a result. A figure outside its bounds gets the flag `warning`. The bounds are ours.
    config:
      column_types:
        warning: varchar
        mart: varchar
        measure: varchar
        lowest: double
        highest: double
        wording: varchar
      meta: {grain: [warning, mart, measure]}
    data_tests: [grain]
    columns:
      - {name: lowest, description: 'The lowest believable value, or NULL.'}
      - {name: highest, description: 'The highest believable value, or NULL.'}
      - {name: wording, description: The sentence of notice_wordings that says why.}
