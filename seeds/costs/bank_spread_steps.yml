seeds:
  - name: bank_spread_steps
    description: One row per step from all banks to the decomposition's sample, as in appendix 2 of Costa and Nakane.
    config:
      column_types: {step: integer, criterion: varchar, description: varchar}
      meta: {grain: [step]}
    data_tests: [grain]
