models:
  - name: int_risk__probabilities
    description: |
      One row per grid and loss that has any chance. The chance A(n) of losing n units is the coefficient of z^n in the
      generating function G. Britto and Cerri, equations 1 to 3, with the gamma sectors of CreditRisk+ (1997). With m[j] a
      sector's expected defaults in the band of j units, and s^2 its relative variance:

          G(z) = product over sectors of (1 - s^2 sum of m[j] (z^j - 1)) ^ (-1 / s^2)

      A sector without volatility has the factor exp(sum of m[j] (z^j - 1)), which gives the paper's recursion:

          n A(n) = sum of j m[j] A(n - j)

      Ours: a grid of over 3,000 points is inverted by a Fourier transform instead. Each distribution is checked against
      its analytic mass, mean and variance.
    config:
      meta: {grain: [grid_id, units]}
    data_tests: [grain]
