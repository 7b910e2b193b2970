models:
  - name: stg_ifdata__lenders
    description: One row per quarter, scope and lender or conglomerate.
    config:
      meta: {grain: [reference_month, scope, institution]}
    data_tests: [grain]
    columns:
      - name: has_conglomerates
        description: Whether the file says which conglomerates its lenders are in, so that an empty one means none.

unit_tests:
  - name: the_first_report_by_name_describes_a_lender
    model: stg_ifdata__lenders
    description: Any report may give its conglomerates.
    given:
      - {input: ref('raw_ifdata__files'), rows: []}
      - input: source('landed', 'ifdata__lenders')
        format: csv
        rows: |
          file_name,name,has_conglomerates
          1,A,false
          2,B,true
    expect:
      format: csv
      rows: |
        name,has_conglomerates
        A,true
