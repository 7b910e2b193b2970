models:
  - name: dim_segment
    description: One row per segment.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: dim_segment_key, arguments: {columns: [segment]}}
    columns:
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: is_cell, data_type: boolean, description: Whether it is one of the four cells.}
      - {name: sort_order, data_type: integer, description: Order in which to list it.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
