seeds:
  - name: decomposition_items
    description: One row per line of the decomposition.
    config:
      column_types:
        item_order: integer
        item: varchar
        component: varchar
        paper_section: varchar
    data_tests:
      - unique_key:
          name: decomposition_items_key
          arguments:
            columns: [item]
    columns:
      - name: item_order
        description: '{{ doc("item_order") }}'
      - name: item
        description: '{{ doc("item") }}'
      - name: component
        description: '{{ doc("component") }}'
      - name: paper_section
        description: '{{ doc("paper_section") }}'
