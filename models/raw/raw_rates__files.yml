models:
  - name: raw_rates__files
    description: One row per document in `rates/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
