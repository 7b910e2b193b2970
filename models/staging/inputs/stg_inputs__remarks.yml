models:
  - name: stg_inputs__remarks
    description: One row per remark. `title` is that of the column.
    config:
      meta: {grain: [source, file_name, code, wording, sheet, line, title], nullable: [sheet, line, title]}
    data_tests: [grain]

unit_tests:
  - name: each_remark_is_a_row
    model: stg_inputs__remarks
    description: File a has two remarks, and its copy b adds none.
    given:
      - input: ref('stg_inputs__documents')
        format: csv
        rows: |
          source,file_name,is_duplicate,remarks
          quotes,a,false,"[{""code"": ""row_left_out"", ""line"": 4}, {""code"": ""replaced_name"", ""title"": ""quote""}]"
          quotes,b,true,"[{""code"": ""row_left_out"", ""line"": 4}]"
          quotes,c,false,[]
    expect:
      format: csv
      rows: |
        file_name,code,line,title
        a,row_left_out,4,
        a,replaced_name,,quote
