models:
  - name: raw_ratings__files
    description: One row per document in `ratings/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
