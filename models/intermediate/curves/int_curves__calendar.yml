models:
  - name: int_curves__calendar
    description: |
      One row per calendar and day.

      A curve counts business days on the calendar known on its date, so a new holiday makes a new
      calendar. The business days from one date to another are the difference of their
      `business_days_before`.
    data_tests:
      - unique_key:
          name: int_curves__calendar_key
          arguments:
            columns: [known_from, calendar_date]
    columns:
      - name: known_from
        description: First curve date that uses this calendar.
      - name: calendar_date
        description: '{{ doc("calendar_date") }}'
      - name: is_business_day
        description: Neither a weekend nor a holiday of this calendar.
      - name: is_latest_calendar
        description: Whether this is today's calendar.
      - name: business_days_before
        description: Business days from the calendar's start up to the day before.
