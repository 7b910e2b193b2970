models:
  - name: stg_inputs__documents
    description: One row per document.
    config:
      meta: {grain: [source, file_name]}
    data_tests: [grain]
    columns:
      - {name: is_last_part, description: Whether a 3040 is marked as its remessa's last part.}
      - {name: is_duplicate, description: Whether an earlier file has the same content.}
      - {name: notes, description: What the reader passed over.}
