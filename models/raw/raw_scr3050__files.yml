models:
  - name: raw_scr3050__files
    description: One row per document in `scr3050/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
