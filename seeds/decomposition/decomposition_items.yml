seeds:
  - name: decomposition_items
    description: One row per line of the decomposition.
    config:
      column_types:
        item_order: integer
        item: varchar
        component: varchar
        paper_section: varchar
        statutory_rates: varchar
      meta: {grain: [item]}
    data_tests: [grain]
    columns:
      - {name: paper_section, description: Section of Estudo Especial 51; NULL where the estimator is ours.}
      - name: statutory_rates
        description: The first words of the names of the statutory rates behind the line.
