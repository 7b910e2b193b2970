seeds:
  - name: published_lender_groups
    description: One row per year, lender group and component that Estudo Especial 86 publishes.
    config:
      column_types: {year: integer, lender_group: varchar, component: varchar, value_pp: double}
      meta: {grain: [year, lender_group, component]}
    data_tests: [grain]
