models:
  - name: raw_histories__files
    description: One row per document in `histories/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
