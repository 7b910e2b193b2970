models:
  - name: dim_segment
    description: One row per segment.
    config:
      contract: {enforced: true}
      meta: {grain: [segment]}
    data_tests: [grain]
    columns:
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: is_cell, data_type: boolean, description: Whether it is one of the four cells.}
      - {name: sort_order, data_type: integer, description: Order in which to list it.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: a_cell_is_its_own_only_part
    model: dim_segment
    description: PF is two cells.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('segments')
        format: csv
        rows: |
          segment,cells
          free_pf,free_pf
          pf,free_pf earmarked_pf
    expect:
      format: csv
      rows: |
        segment,is_cell
        free_pf,true
        pf,false
