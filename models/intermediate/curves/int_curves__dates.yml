models:
  - name: int_curves__dates
    description: |
      One row per curve and date.

      Each curve's calendar is the latest one known on its date.
    data_tests:
      - unique_key:
          name: int_curves__dates_key
          arguments:
            columns: [curve_date, curve_code]
    columns:
      - name: curve_date
        description: '{{ doc("curve_date") }}'
      - name: curve_code
        description: '{{ doc("curve_code") }}'
      - name: known_from
        description: '{{ doc("known_from") }}'
      - name: business_days_before
        description: '{{ doc("business_days_before") }}'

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
