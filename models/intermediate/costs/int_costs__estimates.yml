models:
  - name: int_costs__estimates
    description: |
      One row per run of years and term, or one that says why the run has no estimate. The cost function is a translog
      with Box-Cox outputs. Costa and Nakane, section III.3. With q the four outputs and p the four input prices:

          x        = (q^lambda - 1) / lambda for an output, and ln p for a price
          ln C     = constant + year + sum of a[i] x[i] + 1/2 sum of B[i,j] x[i] x[j]
          share[k] = a[k] + sum of B[k,j] x[j], for each input k

      B is symmetric, and cost is homogeneous in prices: the prices' a add up to one, and each row of B adds up to zero
      over the prices. Cost and three of the shares are estimated together, by iterated seemingly unrelated regression.
      Ours: standard errors are clustered by bank.
    config:
      meta: {grain: [first_year, term], nullable: [term]}
    data_tests: [grain]
    columns:
      - {name: failure, description: Why there is no estimate.}
