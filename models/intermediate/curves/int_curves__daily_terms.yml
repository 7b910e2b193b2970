models:
  - name: int_curves__daily_terms
    description: One row per curve, date and term.
    config:
      meta: {grain: [curve_date, curve_code, calendar_days]}
    data_tests: [grain]

unit_tests:
  - name: the_forward_rate_is_flat_between_vertices
    model: int_curves__daily_terms
    description: |
      Between 10% at 1 business day and 20% at 3, day 2 has (1.1 x 1.2^3)^(1/4) - 1. Day 4 is past the
      last vertex.
    overrides:
      vars:
        swap_curve_days: 4
    given:
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before
          2020-01-06,PRE,1900-01-01,0
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-01-07,1
          1900-01-01,2020-01-08,2
          1900-01-01,2020-01-09,3
          1900-01-01,2020-01-10,4
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,from_days,to_days,from_business_days,to_business_days,from_log,to_log,to_rate_pct_aa
          2020-01-06,PRE,0,1,0,1,0,0.0953101798,10
          2020-01-06,PRE,1,3,1,3,0.0953101798,0.5469646704,20
    expect:
      format: csv
      rows: |
        calendar_days,rate_pct_aa,is_interpolated
        1,10,false
        2,17.417845,true
        3,20,false
        4,,

  - name: terms_end_at_the_chosen_day
    model: int_curves__daily_terms
    description: The first day is before the first vertex, and holds its rate.
    overrides: {vars: {swap_curve_days: 2}}
    given:
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before
          2020-01-06,PRE,2000-01-01,10
          2020-01-06,DIC,2000-01-01,10
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          2000-01-01,2020-01-07,11
          2000-01-01,2020-01-08,12
          2000-01-01,2020-01-09,13
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,from_days,to_days,to_business_days
          2020-01-06,PRE,0,2,2
    expect:
      format: csv
      rows: |
        calendar_days,business_days,is_extrapolated
        1,1,true
        2,2,false

  - name: another_curves_vertex_is_not_read
    model: int_curves__daily_terms
    description: DIC has a vertex at the very term, and PRE's first one is later.
    overrides: {vars: {swap_curve_days: 1}}
    given:
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before
          2020-01-02,PRE,1900-01-01,0
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-01-03,1
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,from_days,to_days,to_business_days,to_rate_pct_aa
          2020-01-02,DIC,0,1,1,4
          2020-01-02,PRE,0,2,1,10
    expect:
      format: csv
      rows: |
        calendar_days,rate_pct_aa
        1,10
