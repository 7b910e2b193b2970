models:
  - name: raw_b3__files
    description: One row per document in `b3/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
