models:
  - name: raw_cosif__files
    description: One row per document in `cosif/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
