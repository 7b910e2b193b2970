models:
  - name: cost_function_coefficients
    description: |
      One row per term.

      The cost function in use, beside table 1 of Costa and Nakane. Empty when estimation failed;
      input_problems says why. Public data forces other variables than the paper's, so table 1 is a
      comparison and not a target.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: cost_function_coefficients_key
          arguments:
            columns: [term]
    columns:
      - name: term
        data_type: varchar
        description: '{{ doc("term") }}'
      - name: estimate
        data_type: double
        description: '{{ doc("estimate") }}'
      - name: std_error
        data_type: double
        description: '{{ doc("std_error") }}'
      - name: t_value
        data_type: double
        description: '{{ doc("t_value") }}'
      - name: p_value
        data_type: double
        description: '{{ doc("p_value") }}'
      - name: table_1_estimate
        data_type: double
        description: The paper's estimate; NULL where it has none.
      - name: observations
        data_type: bigint
        description: '{{ doc("observations") }}'
      - name: basis
        data_type: varchar
        description: "`estimate` or `table_1`."
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
