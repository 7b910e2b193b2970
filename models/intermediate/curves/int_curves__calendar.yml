models:
  - name: int_curves__calendar
    description: One row per calendar and day.
    config:
      meta: {grain: [known_from, calendar_date]}
    columns:
      - {name: known_from, description: First curve date that uses this calendar.}
      - {name: is_business_day, description: Neither a weekend nor a holiday of this calendar.}
      - {name: is_latest_calendar, description: Whether this is today's calendar.}
      - {name: business_days_before, description: Business days from the calendar's start up to the day before.}
