models:
  - name: raw_quotes__files
    description: One row per document in `quotes/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
