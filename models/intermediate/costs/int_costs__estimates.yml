models:
  - name: int_costs__estimates
    description: |
      One row per term of the cost function, or one row that says why there is no estimate. The Box-Cox
      translog is estimated with three share equations, capital's dropped, by iterated nonlinear seemingly
      unrelated regression. Costa and Nakane, section III.3.
    data_tests:
      - unique_key:
          name: int_costs__estimates_key
          arguments:
            columns: [term]
            nullable: [term]
    columns:
      - name: term
        description: '{{ doc("term") }}'
      - name: estimate
        description: '{{ doc("estimate") }}'
      - name: std_error
        description: '{{ doc("std_error") }}'
      - name: t_value
        description: '{{ doc("t_value") }}'
      - name: p_value
        description: '{{ doc("p_value") }}'
      - name: observations
        description: '{{ doc("observations") }}'
      - name: failure
        description: Why there is no estimate.
