models:
  - name: int_curves__spans
    description: One row per curve, date and vertex.
    config:
      meta: {grain: [curve_date, curve_code, to_days]}
    data_tests: [grain]
    columns:
      - {name: from_days, description: Calendar days to the vertex before.}
      - {name: to_days, description: Calendar days to this vertex.}
      - {name: to_business_days, description: 'Business days to this vertex, on our calendar.'}

unit_tests:
  - name: spans_join_neighbouring_vertices
    model: int_curves__spans
    description: "From a Friday: Monday is 1 business day, with ln 1.1; Wednesday is 3, with 3 ln 1.2."
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          curve_date,curve_code,calendar_days,rate_pct_aa,is_current
          2020-01-03,PRE,3,10,true
          2020-01-03,PRE,5,20,true
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before
          2020-01-03,PRE,1900-01-01,100
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-01-06,101
          1900-01-01,2020-01-08,103
    expect:
      format: csv
      rows: |
        from_days,to_days,from_business_days,to_business_days,from_log,to_log
        0,3,0,1,0,0.09531
        3,5,1,3,0.09531,0.546965
  - name: a_superseded_vertex_is_left_out
    model: int_curves__spans
    description: Only the current file's 10% counts.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          curve_date,curve_code,calendar_days,rate_pct_aa,is_current
          2020-01-03,PRE,3,10,true
          2020-01-03,PRE,3,20,false
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code,known_from
          2020-01-03,PRE,1900-01-01
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date
          1900-01-01,2020-01-06
    expect:
      format: csv
      rows: |
        to_rate_pct_aa
        10
