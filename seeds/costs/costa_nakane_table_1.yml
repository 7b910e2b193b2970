seeds:
  - name: costa_nakane_table_1
    description: |
      One row per term of table 1 of Costa and Nakane; absent terms are zero. Reading its three dummies as
      2001 to 2003 is ours.
    config:
      column_types:
        term: varchar
        estimate: double
        std_error: double
    data_tests:
      - unique_key:
          name: costa_nakane_table_1_key
          arguments:
            columns: [term]
    columns:
      - name: term
        description: '{{ doc("term") }}'
      - name: estimate
        description: '{{ doc("estimate") }}'
      - name: std_error
        description: '{{ doc("std_error") }}'
