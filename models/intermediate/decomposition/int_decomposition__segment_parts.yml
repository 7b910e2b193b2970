models:
  - name: int_decomposition__segment_parts
    description: One row per segment and cell in it.
    config:
      meta: {grain: [segment, cell]}
    data_tests: [grain]
    columns:
      - {name: cell, description: One of the four cells.}
      - {name: part, description: 'The cell, or its non-revolving part.'}

unit_tests:
  - name: a_non_revolving_segment_is_made_of_parts_of_cells
    model: int_decomposition__segment_parts
    description: Each cell has its part.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          cells,non_revolving_only
          free_pf free_pj,true
    expect:
      format: csv
      rows: |
        cell,part
        free_pf,free_non_revolving_pf
        free_pj,free_non_revolving_pj
