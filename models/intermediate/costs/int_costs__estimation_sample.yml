models:
  - name: int_costs__estimation_sample
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: min_banks, description: Fewest banks from which to estimate.}
      - {name: is_estimated, description: 'Whether a function is to be estimated, rather than taken from table 1.'}

unit_tests:
  - name: a_gap_starts_a_new_run
    model: int_costs__estimation_sample
    description: 2002 and 2003 are one run, and 2014 another.
    overrides:
      vars:
        cost_function_min_banks: 1
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year
          2002
          2003
          2014
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2002,2002,2003
        2003,2002,2003
        2014,2014,2014

  - name: a_thin_year_stands_apart
    model: int_costs__estimation_sample
    description: 2002 and 2003 have two banks, and 2004 has one.
    overrides: {vars: {cost_function_min_banks: 2}}
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2002,a
          2002,b
          2003,a
          2003,b
          2004,a
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2002,2002,2003
        2002,2002,2003
        2003,2002,2003
        2003,2002,2003
        2004,2004,2004

  - name: a_thin_year_between_full_ones_ends_their_run
    model: int_costs__estimation_sample
    description: 2019 has one bank, and 2018 and 2020 have two. Each year is then a run of its own.
    overrides: {vars: {cost_function_min_banks: 2}}
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2018,a
          2018,b
          2019,a
          2020,a
          2020,b
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2018,2018,2018
        2018,2018,2018
        2019,2019,2019
        2020,2020,2020
        2020,2020,2020
