models:
  - name: stg_ifdata__reports
    description: One row per file, month and IF.data report.
    config:
      meta: {grain: [file_name, reference_month, scope, report]}
    data_tests: [grain]
    columns:
      - {name: report, description: 'The IF.data report, as `summary` or `credit_pf`.'}
      - {name: items, description: The items that the report informs.}

unit_tests:
  - name: a_file_lists_each_of_its_reports
    model: stg_ifdata__reports
    description: File f has two reports of lenders and one of conglomerates, and g has the first again.
    given:
      - input: source('landed', 'ifdata__items')
        format: csv
        rows: |
          file_name,reference_date,scope,report,ifdata_item,institution
          f,2020-12-31,individual,summary,assets,a
          f,2020-12-31,individual,income,fees,a
          f,2020-12-31,financial,summary,equity,x
          g,2020-12-31,individual,summary,loans,b
      - {input: ref('raw_ifdata__files'), rows: []}
    expect:
      format: csv
      rows: |
        file_name,reference_month,scope,report,items,institutions
        f,2020-12-01,individual,summary,[assets],[a]
        f,2020-12-01,individual,income,[fees],[a]
        f,2020-12-01,financial,summary,[equity],[x]
        g,2020-12-01,individual,summary,[loans],[b]
