models:
  - name: int_stress__probabilities
    description: One row per stressed grid and loss, in units, with its probability by CreditRisk+.
    config:
      meta: {grain: [grid_id, units]}
    data_tests: [grain]
