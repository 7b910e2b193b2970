models:
  - name: int_costs__estimation_sample
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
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
