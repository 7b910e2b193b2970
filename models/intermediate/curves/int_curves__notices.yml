models:
  - name: int_curves__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: curves_that_disagree
    model: int_curves__notices
    description: The second file is 0.008 off, and one vertex counts another day.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          file_name,is_current,rate_pct_aa
          a,true,10
          b,false,10.008
          c,false,10.004
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          file_name,curve_code,to_business_days,b3_business_days
          a,PRE,20,21
          b,PRE,20,20
          c,DIC,20,21
    expect:
      format: csv
      rows: |
        code,file_name
        conflicting_curve,b
        calendar_differs,a

  - name: a_vertex_is_compared_with_its_own_curve_day_and_term
    model: int_curves__notices
    description: >
      File old agrees with the one that is used. Another curve, day or term has another rate, which is no conflict.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          file_name,curve_date,curve_code,calendar_days,rate_pct_aa,is_current
          old,2020-01-02,PRE,30,10,false
          new,2020-01-02,PRE,30,10,true
          new,2020-01-02,PRE,60,11,true
          new,2020-01-02,DIC,30,5,true
          new,2020-01-03,PRE,30,12,true
      - {input: ref('int_curves__spans'), rows: []}
    expect:
      rows: []
