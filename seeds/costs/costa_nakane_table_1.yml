seeds:
  - name: costa_nakane_table_1
    description: >
      One row per term of table 1 of Costa and Nakane; absent terms are zero. Reading its three dummies as 2001 to 2003
      is ours.
    config:
      column_types: {term: varchar, estimate: double, std_error: double}
      meta: {grain: [term]}
    data_tests: [grain]
