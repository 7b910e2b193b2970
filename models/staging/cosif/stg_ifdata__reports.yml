models:
  - name: stg_ifdata__reports
    description: One row per file, month and IF.data report.
    config:
      meta: {grain: [file_name, reference_month, scope, report]}
    data_tests: [grain]
    columns:
      - {name: report, description: 'The IF.data report, as `summary` or `credit_pf`.'}
      - {name: items, description: The items that the report informs.}
