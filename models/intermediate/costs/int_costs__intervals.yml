models:
  - name: int_costs__intervals
    description: |
      One row per year, bank and product whose function was estimated on its run's own banks. Ours: banks are drawn with
      replacement, with a fixed seed, and the function is estimated again on each draw. With c the confidence:

          low_share, high_share = share -/+ the quantile c of |a draw's share - share|

      where share is the product's Aumann-Shapley share. Under a floor, both are held within 0 and 1.
    config:
      meta: {grain: [year, institution, product]}
    data_tests: [grain]
