seeds:
  - name: published_lender_groups
    description: One row per year, lender group and component that Estudo Especial 86 publishes.
    config:
      column_types:
        year: integer
        lender_group: varchar
        component: varchar
        value_pp: double
    data_tests:
      - unique_key:
          name: published_lender_groups_key
          arguments:
            columns: [year, lender_group, component]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: lender_group
        description: '`complex` (the large banks), `wholesale`, `retail` or `industry`.'
      - name: component
        description: '{{ doc("component") }}'
      - name: value_pp
        description: '{{ doc("value_pp") }}'
