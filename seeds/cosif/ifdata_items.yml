seeds:
  - name: ifdata_items
    description: One row per IF.data report and item that we use from it. A report that lacks one is a warning.
    config:
      column_types: {report: varchar, ifdata_item: varchar, first_year: integer, last_year: integer}
      meta: {grain: [report, ifdata_item]}
    data_tests: [grain]
    columns:
      - {name: first_year, description: The first year in which the report has the item.}
      - {name: last_year, description: The last year in which the report has the item.}
