models:
  - name: raw_focus__files
    description: One row per document in `focus/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
