seeds:
  - name: costa_nakane_table_2
    description: One row per component of table 2 of Costa and Nakane, for December 2003.
    config:
      column_types: {component: varchar, share_of_17_banks: double, share_of_77_banks: double}
      meta: {grain: [component]}
    data_tests: [grain]
    columns:
      - {name: share_of_17_banks, description: Its share in BCB's earlier sample.}
      - {name: share_of_77_banks, description: Its share in the paper's wider sample.}
