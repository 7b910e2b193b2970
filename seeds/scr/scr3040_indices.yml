seeds:
  - name: scr3040_indices
    description: >
      One row per 3040 index (Indx), with its 3050 credit line. The map is ours. A foreign currency overrides it.
    config:
      column_types: {index_code: integer, credit_line: varchar, index_name: varchar}
      meta: {grain: [index_code]}
    data_tests: [grain]
