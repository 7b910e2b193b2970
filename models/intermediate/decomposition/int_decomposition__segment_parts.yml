models:
  - name: int_decomposition__segment_parts
    description: One row per segment and cell in it.
    config:
      meta: {grain: [segment, cell]}
    columns:
      - {name: cell, description: One of the four cells.}
      - {name: part, description: 'The cell, or its non-revolving part.'}
