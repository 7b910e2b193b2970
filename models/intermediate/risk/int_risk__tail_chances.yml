models:
  - name: int_risk__tail_chances
    description: |
      One row per band of the grid that holds a portfolio's VaR. Haaf and Tasche, "Credit portfolio measurements" (2002).
      A default in sector k is a sign of a bad year there, so the rest of the loss L then follows P_k: the portfolio's
      distribution with that sector's gamma shape raised by one. For a band of v units:

          G_k(z)      = G(z) / (1 - s^2 sum of m[j] (z^j - 1))
          tail_chance = P_k(L > VaR - v) + tail_share P_k(L = VaR - v)

      G, s and m are those of int_risk__probabilities. `tail_share` is the part of the probability at the VaR itself that
      belongs to the tail.
    config:
      meta: {grain: [grid_id, sector, band]}
    data_tests: [grain]
    columns:
      - {name: tail_chance, description: 'Chance that the loss is in the tail, given a default in this band.'}
