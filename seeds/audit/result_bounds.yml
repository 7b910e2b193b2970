seeds:
  - name: result_bounds
    description: One row per check of a result. A figure outside its bounds is a row of `result_warnings`. The bounds
      are ours.
    config:
      column_types:
        warning: varchar
        mart: varchar
        measure: varchar
        lowest: double
        highest: double
        reason: varchar
    data_tests:
      - unique_key:
          name: result_bounds_key
          arguments:
            columns: [warning, mart, measure]
    columns:
      - name: warning
        description: The kind of doubt, as `negative_cost`.
      - name: mart
        description: '{{ doc("mart") }}'
      - name: measure
        description: 'What is checked: a column of the mart, or a figure that follows from it.'
      - name: lowest
        description: The lowest believable value, or NULL.
      - name: highest
        description: The highest believable value, or NULL.
      - name: reason
        description: Why a value outside the bounds is not believable.
