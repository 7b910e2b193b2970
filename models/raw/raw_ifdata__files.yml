models:
  - name: raw_ifdata__files
    description: One row per document in `ifdata/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
