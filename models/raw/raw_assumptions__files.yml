models:
  - name: raw_assumptions__files
    description: One row per document in `assumptions/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
