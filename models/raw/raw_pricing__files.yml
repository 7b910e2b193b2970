models:
  - name: raw_pricing__files
    description: One row per document in `pricing/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
