models:
  - name: int_audit__table_notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: remarks_keep_their_place_and_wording
    model: int_audit__table_notices
    description: Each remark of a reader becomes a notice.
    given:
      - input: ref('stg_inputs__remarks')
        format: csv
        rows: |
          code,wording,line
          row_left_out,total,2
          row_left_out,footnote,3
          row_left_out,header,4
          possible_total,usual,5
          read_as_thousands,usual,6
          replaced_name,cpf,7
          replaced_name,place,8
          replaced_name,file,
      - {input: ref('stg_focus__meetings'), rows: []}
      - {input: ref('stg_histories__counts'), rows: []}
      - {input: ref('stg_histories__repeats'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('stg_portfolios__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        code,wording,line
        row_left_out,total,2
        row_left_out,footnote,3
        row_left_out,header,4
        possible_total,usual,5
        read_as_thousands,usual,6
        replaced_name,cpf,7
        replaced_name,place,8
        replaced_name,file,

  - name: what_files_share_is_told_once_for_each_pair
    model: int_audit__table_notices
    description: Tape t has two obligors named by digits; its last row has no name, and is called by its place.
    given:
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          file_name,line,obligor,is_named
          t,2,ana,true
          t,3,12345678,true
          t,4,12345678,true
          t,5,x 87.654.321,true
          t,6,"20260101, line 6",false
      - input: ref('stg_portfolios__repeats')
        format: csv
        rows: |
          file_name,first_file,line,repeated_rows
          u,t,4,2
          u,t,9,1
      - input: ref('stg_histories__repeats')
        format: csv
        rows: |
          file_name,first_file,line,repeated_rows
          b,a,2,1
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,overlapping_files
          2020,
          2021,"[a, b]"
          2022,"[a, b]"
      - input: ref('stg_focus__meetings')
        format: csv
        rows: |
          surveyed_on,conflicting_files
          2026-01-02,"[f, g]"
          2026-01-05,
      - {input: ref('stg_inputs__remarks'), rows: []}
    expect:
      format: csv
      rows: |
        code,file_name,line,parameters
        replaced_name,t,3,{names=2}
        repeated_rows,u,4,"{rows=3, file=t}"
        repeated_rows,b,2,"{rows=1, file=a}"
        overlapping_histories,b,,"{year=2021, file=a}"
        conflicting_focus,f,,"{day=2026-01-02, used=g}"
