models:
  - name: int_decomposition__segment_parts
    description: |
      One row per segment and cell in it.

      Each segment as a sum of cells, or of their non-revolving parts.
    data_tests:
      - unique_key:
          name: int_decomposition__segment_parts_key
          arguments:
            columns: [segment, cell]
    columns:
      - name: segment
        description: '{{ doc("segment") }}'
      - name: cell
        description: One of the four cells.
      - name: part
        description: The cell, or its non-revolving part.
