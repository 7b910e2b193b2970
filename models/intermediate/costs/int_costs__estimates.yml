models:
  - name: int_costs__estimates
    description: One row per run of years and term, or one that says why the run has no estimate.
    config:
      meta: {grain: [first_year, term], nullable: [term]}
    data_tests: [grain]
    columns:
      - {name: failure, description: Why there is no estimate.}
