models:
  - name: int_curves__dates
    description: One row per curve and date.
    config:
      meta: {grain: [curve_date, curve_code]}
    data_tests: [grain]
    columns:
      - name: business_days_before
        description: Business days from the calendar's start up to the day before the curve's date.

unit_tests:
  - name: a_curve_does_not_know_later_holidays
    model: int_curves__dates
    description: The new calendar starts on 26 December.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          curve_date
          2023-12-22
          2023-12-26
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date
          1900-01-01,2023-12-22
          2023-12-26,2023-12-22
          1900-01-01,2023-12-26
          2023-12-26,2023-12-26
    expect:
      format: csv
      rows: |
        curve_date,known_from
        2023-12-22,1900-01-01
        2023-12-26,2023-12-26
