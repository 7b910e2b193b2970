models:
  - name: int_curves__holidays
    description: One row per holiday and year.
    config:
      meta: {grain: [holiday, calendar_date]}
    columns:
      - {name: known_from, description: First curve date whose day counts include it.}

unit_tests:
  - name: holidays_follow_easter_and_their_first_year
    model: int_curves__holidays
    description: Easter fell on 9 April 2023 and 31 March 2024.
    overrides:
      vars: {calendar_first_year: 2023, calendar_last_year: 2024}
    given:
      - input: ref('holidays')
        format: csv
        rows: |
          holiday,month_number,day_number,days_from_easter,first_year
          good friday,,,-2,1900
          new,11,20,,2024
    expect:
      format: csv
      rows: |
        holiday,calendar_date
        good friday,2023-04-07
        good friday,2024-03-29
        new,2024-11-20
