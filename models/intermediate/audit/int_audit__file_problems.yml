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

  - name: a_value_is_compared_with_its_own_series_and_date
    model: int_audit__file_problems
    description: File old differs once in each of two series, and agrees in series 1's February.
    given:
      - input: ref('stg_sgs__observations')
        format: csv
        rows: |
          file_name,line,sgs_code,observed_on,value,resolution,reaches
          old,2,1,2020-01-01,1,0.1,2020-02-01
          old,3,1,2020-02-01,3,0.1,2020-02-01
          old,4,2,2020-01-01,7,0.1,2020-02-01
      - input: ref('int_series__observations')
        format: csv
        rows: |
          file_name,sgs_code,observed_on,value,resolution,reaches
          new,1,2020-01-01,2,0.1,2020-03-01
          new,1,2020-02-01,3,0.1,2020-03-01
          new,2,2020-01-01,8,0.1,2020-03-01
      - {input: ref('int_audit__documents'), rows: []}
      - {input: ref('stg_inputs__strays'), rows: []}
    expect:
      format: csv
      rows: |
        line,detail
        2,"Series 1 differs on 1 dates from new, which is used."
        4,"Series 2 differs on 1 dates from new, which is used."
