models:
  - name: int_curves__holidays
    description: One row per holiday and year.
    config:
      meta: {grain: [holiday, calendar_date]}
    data_tests: [grain]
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

  - name: the_rare_easters_of_18_and_19_april
    model: int_curves__holidays
    description: In 1981 the rule gives 19 April, where the plain cycle would give the 26th.
    overrides: {vars: {calendar_first_year: 1979, calendar_last_year: 1983}}
    given:
      - input: ref('holidays')
        format: csv
        rows: |
          holiday,days_from_easter,first_year
          Easter,0,1900
    expect:
      format: csv
      rows: |
        calendar_date
        1979-04-15
        1980-04-06
        1981-04-19
        1982-04-11
        1983-04-03

  - name: easter_in_another_century
    model: int_curves__holidays
    description: The lunar corrections move in 2100. The dates are from published tables.
    overrides: {vars: {calendar_first_year: 2099, calendar_last_year: 2102}}
    given:
      - input: ref('holidays')
        format: csv
        rows: |
          holiday,days_from_easter,first_year
          Easter,0,1900
    expect:
      format: csv
      rows: |
        calendar_date
        2099-04-12
        2100-03-28
        2101-04-17
        2102-04-09
  - name: the_other_rare_easter
    model: int_curves__holidays
    description: In 2049 the rule gives 18 April, where the plain cycle would give the 25th.
    overrides: {vars: {calendar_first_year: 2049, calendar_last_year: 2049}}
    given:
      - input: ref('holidays')
        format: csv
        rows: |
          holiday,days_from_easter,first_year
          Easter,0,1900
    expect:
      format: csv
      rows: |
        calendar_date
        2049-04-18
