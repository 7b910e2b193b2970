models:
  - name: raw_sgs__files
    description: One row per document in `sgs/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
