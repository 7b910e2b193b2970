models:
  - name: raw_portfolios__files
    description: One row per document in `portfolios/`. Building it lands the folder.
    config:
      meta: {grain: [file_name, content_hash]}
    data_tests: [grain]
