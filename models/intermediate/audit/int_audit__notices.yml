models:
  - name: int_audit__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: files_set_aside_and_series_that_disagree
    model: int_audit__notices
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
      - {input: ref('int_audit__table_notices'), rows: []}
      - {input: ref('int_audit__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        code,file_name
        duplicate_file,a
        partly_read,b
        revised_series,old
        conflicting_series,tie

  - name: a_value_is_compared_with_its_own_series_and_date
    model: int_audit__notices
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
      - {input: ref('int_audit__table_notices'), rows: []}
      - {input: ref('int_audit__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        line,parameters
        2,"{series=1, dates=1, used=new}"
        4,"{series=2, dates=1, used=new}"

  - name: files_that_are_replaced_empty_or_astray
    model: int_audit__notices
    description: A stray's sentence depends on what is known of it. The same fault twice is one notice.
    given:
      - input: ref('int_audit__documents')
        format: csv
        rows: |
          file_name,status
          a,superseded
          b,empty
          b,empty
      - input: ref('stg_inputs__strays')
        format: csv
        rows: |
          file_name,files,home
          c,1,sgs
          d,1,
          e/,2,
      - {input: ref('int_series__observations'), rows: []}
      - {input: ref('stg_sgs__observations'), rows: []}
      - {input: ref('int_audit__table_notices'), rows: []}
      - {input: ref('int_audit__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        code,file_name,wording
        superseded_file,a,usual
        empty_file,b,usual
        stray_files,c,usual
        stray_files,d,no_home
        stray_files,e/,more

  - name: the_totals_latest_revision_is_told
    model: int_audit__notices
    description: Of default cost, only 2025 of the total.
    given:
      - {input: ref('int_audit__documents'), rows: []}
      - {input: ref('stg_sgs__observations'), rows: []}
      - {input: ref('int_series__observations'), rows: []}
      - {input: ref('stg_inputs__strays'), rows: []}
      - {input: ref('int_audit__table_notices'), rows: []}
      - input: ref('int_audit__revisions')
        format: csv
        rows: |
          figure,method,segment,year
          default,published,total,2024
          default,published,total,2025
          default,published,pf,2026
          icc,published,total,2020
          adjusted_icc,published,total,2021
    expect:
      format: csv
      rows: |
        code,wording,reference_month
        revised_figure,default,2025-12-01
        revised_figure,icc,2020-12-01
        revised_figure,adjusted_icc,2021-12-01
