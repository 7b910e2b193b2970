seeds:
  - name: ifdata_items
    description: One row per IF.data report and item that we use from it. A report that lacks one is a warning.
    config:
      column_types:
        report: varchar
        ifdata_item: varchar
        first_year: integer
        last_year: integer
    data_tests:
      - unique_key:
          name: ifdata_items_key
          arguments:
            columns: [report, ifdata_item]
    columns:
      - name: report
        description: The IF.data report.
      - name: ifdata_item
        description: '{{ doc("ifdata_item") }}'
      - name: first_year
        description: The first year in which the report has the item.
      - name: last_year
        description: The last year in which the report has the item.
