models:
  - name: raw_institutions__files
    description: One row per document in `institutions/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
