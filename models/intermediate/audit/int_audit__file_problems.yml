models:
  - name: int_audit__file_problems
    description: One row per problem with a file as a whole, or with one series in it.
    config:
      meta: {grain: [source, problem, file_name, detail]}
    data_tests: [grain]

unit_tests:
  - name: files_set_aside_and_series_that_disagree
    model: int_audit__file_problems
    description: 10.04 rounds to the winner's 10.0, and 10.08 does not. Equal precision must agree exactly.
    given:
      - input: ref('int_audit__documents')
        format: csv
        rows: |
          file_name,status,notes
          a,duplicate,x
          b,read,x
          c,read,
      - input: ref('stg_sgs__observations')
        format: csv
        rows: |
          file_name,sgs_code,observed_on,value,resolution,reaches
          fine,1,2020-01-01,10.04,0.01,2020-01-01
          old,1,2020-01-01,10.08,0.01,2020-01-01
          tie,1,2020-01-01,10.1,0.1,2020-02-01
          new,1,2020-01-01,10,0.1,2020-02-01
      - input: ref('int_series__observations')
        format: csv
        rows: |
          file_name,sgs_code,observed_on,value,resolution,reaches
          new,1,2020-01-01,10,0.1,2020-02-01
      - {input: ref('stg_inputs__strays'), rows: []}
    expect:
      format: csv
      rows: |
        problem,file_name
        duplicate_file,a
        partly_read,b
        revised_series,old
        conflicting_series,tie
