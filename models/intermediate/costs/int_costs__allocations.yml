models:
  - name: int_costs__allocations
    description: |
      One row per year, bank and product. A product's Aumann-Shapley price is its marginal cost, averaged along the ray
      from no output to the bank's own. Costa and Nakane, section III.4. With C the cost function and q the outputs:

          price[i]     = integral from t = 0 to 1 of dC/dq[i] at (t q), dt
          allocated[i] = price[i] q[i]

      The allocations add up to C(q) - C(0). Ours: the integral is taken over u = t^lambda, which removes its singularity
      at zero, by Gauss-Legendre quadrature until that sum holds to 1e-12.
    config:
      meta: {grain: [year, institution, product]}
    data_tests: [grain]
