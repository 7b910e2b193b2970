models:
  - name: int_curves__calendar
    description: One row per calendar and day.
    config:
      meta: {grain: [known_from, calendar_date]}
    data_tests: [grain]
    columns:
      - {name: known_from, description: First curve date that uses this calendar.}
      - {name: is_business_day, description: Neither a weekend nor a holiday of this calendar.}
      - {name: is_latest_calendar, description: Whether this is today's calendar.}
      - {name: business_days_before, description: Business days from the calendar's start up to the day before.}

unit_tests:
  - name: business_days_skip_weekends_and_known_holidays
    model: int_curves__calendar
    description: >
      2024 starts on a Monday and has 366 days. Both calendars know 1 January, and only the later one 2 January.
      The expected rows count, in closed form, five days in each seven.
    overrides: {vars: {calendar_first_year: 2024, calendar_last_year: 2024}}
    given:
      - input: ref('int_curves__holidays')
        format: csv
        rows: |
          holiday,calendar_date,known_from
          old,2024-01-01,1900-01-01
          new,2024-01-02,2023-12-26
    expect:
      format: sql
      rows: |
        select
            known_from, date '2024-01-01' + n::integer as calendar_date, n % 7 < 5 and n >= holidays as is_business_day,
            holidays = 2 as is_latest_calendar,
            (n // 7 * 5 + least(n % 7, 5) - least(n, holidays))::integer as business_days_before
        from range(366) as days (n), (values (date '1900-01-01', 1), (date '2023-12-26', 2)) as c (known_from, holidays)
