models:
  - name: int_costs__coefficients
    description: One row per run of years and term.
    config:
      meta: {grain: [first_year, term]}
