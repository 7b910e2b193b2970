models:
  - name: int_curves__served_days
    description: One row per curve and day that some curve serves.
    config:
      meta: {grain: [curve_code, calendar_date]}
    data_tests: [grain]

unit_tests:
  - name: a_curve_is_carried_for_a_limited_time
    model: int_curves__served_days
    description: With a limit of two days, the 6th has no curve.
    overrides:
      vars: {swap_curve_carry_days: 2}
    given:
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date
          2020-01-01
          2020-01-03
      - {input: ref('int_curves__calendar'), rows: []}
    expect:
      format: csv
      rows: |
        calendar_date,curve_date,is_carried
        2020-01-01,2020-01-01,false
        2020-01-02,2020-01-01,true
        2020-01-03,2020-01-03,false
        2020-01-04,2020-01-03,true
        2020-01-05,2020-01-03,true

  - name: a_carried_day_has_its_own_calendar
    model: int_curves__served_days
    description: Friday's curve also serves Saturday, which is no business day.
    overrides: {vars: {swap_curve_carry_days: 1}}
    given:
      - input: ref('int_curves__dates')
        format: csv
        rows: |
          curve_date,curve_code
          2020-01-03,PRE
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-03,true,true
          2020-01-04,false,true
    expect:
      format: csv
      rows: |
        calendar_date,is_carried,is_business_day
        2020-01-03,false,true
        2020-01-04,true,false
