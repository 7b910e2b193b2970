seeds:
  - name: public_cost_function
    description: >
      One row per term of our estimate on BCB's public balancetes and IF.data of 2014 to 2018, under the default floor
      on marginal costs. The constant is 2018's.
    config:
      column_types: {term: varchar, estimate: double}
      meta: {grain: [term]}
    data_tests: [grain]
