models:
  - name: int_costs__allocations
    description: >
      One row per year, bank and product: the Aumann-Shapley integral of Costa and Nakane, section III.4, by
      Gauss-Legendre quadrature.
    config:
      meta: {grain: [year, institution, product]}
    data_tests: [grain]
