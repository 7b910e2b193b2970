models:
  - name: raw_scr3040__files
    description: >
      One row per document in `scr3040/`. Building it lands the folder, and refuses a remessa that lacks a part or has
      two of one.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
