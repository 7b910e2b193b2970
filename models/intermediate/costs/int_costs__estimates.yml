models:
  - name: int_costs__estimates
    description: One row per run of years and term, or one that says why the run has no estimate.
    data_tests:
      - unique_key:
          name: int_costs__estimates_key
          arguments:
            columns: [first_year, term]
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
      - name: first_year
        description: First year of the run.
