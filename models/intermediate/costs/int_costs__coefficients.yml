models:
  - name: int_costs__coefficients
    description: |
      One row per run of years and term.

      Each run's cost function: its own estimate, or table 1 of Costa and Nakane if chosen. A run with too few banks
      takes our estimate on the public banks of 2014 to 2018, which prices labour per real of assets.
    data_tests:
      - unique_key:
          name: int_costs__coefficients_key
          arguments:
            columns: [first_year, term]
    columns:
      - name: term
        description: '{{ doc("term") }}'
      - name: estimate
        description: '{{ doc("estimate") }}'
      - name: std_error
        description: '{{ doc("std_error") }}'
      - name: t_value
        description: '{{ doc("t_value") }}'
      - name: p_value
        description: '{{ doc("p_value") }}'
      - name: observations
        description: '{{ doc("observations") }}'
      - name: first_year
        description: First year of the run.
      - name: last_year
        description: Last year of the run.
      - name: basis
        description: '{{ doc("basis") }}'
