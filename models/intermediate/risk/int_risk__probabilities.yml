models:
  - name: int_risk__probabilities
    description: >
      One row per grid and loss that has any chance. Britto and Cerri, equations 1 to 3, with the gamma sectors of
      CreditRisk+ (1997). Each distribution is checked against its analytic mass, mean and variance.
    config:
      meta: {grain: [grid_id, units]}
    data_tests: [grain]
