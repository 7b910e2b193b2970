models:
  - name: stg_ifdata__reports
    description: |
      One row per file, month and IF.data report.

      The items for which each report informs any value, so that one that a new layout lacks is noticed.
    data_tests:
      - unique_key:
          name: stg_ifdata__reports_key
          arguments:
            columns: [file_name, reference_month, report]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: report
        description: The IF.data report, as `summary` or `credit_pf`.
      - name: items
        description: The items that the report informs.
