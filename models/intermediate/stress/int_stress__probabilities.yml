models:
  - name: int_stress__probabilities
    description: |
      One row per stressed grid and loss, in units. Its chance is the coefficient of z^loss in the same generating function
      as in int_risk__probabilities, with m[j] the stressed defaults in band j. Britto and Cerri, equation 3.

          G(z) = product over sectors of (1 - s^2 sum of m[j] (z^j - 1)) ^ (-1 / s^2)
    config:
      meta: {grain: [grid_id, units]}
    data_tests: [grain]
