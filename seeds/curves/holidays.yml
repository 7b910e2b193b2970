seeds:
  - name: holidays
    description: One row per national banking holiday.
    config:
      column_types:
        holiday: varchar
        month_number: integer
        day_number: integer
        days_from_easter: integer
        first_year: integer
        known_from: date
      meta: {grain: [holiday]}
    data_tests: [grain]
    columns:
      - {name: month_number, description: Month of a fixed holiday.}
      - {name: day_number, description: Day of a fixed holiday.}
      - {name: days_from_easter, description: Offset of a movable holiday from Easter Sunday.}
      - {name: first_year, description: First year in which it is observed.}
