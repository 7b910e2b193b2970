models:
  - name: cost_function_runs
    description: One row per run of years and term.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: cost_function_runs_key, arguments: {columns: [first_year, term]}}
    columns:
      - {name: first_year, data_type: integer, description: First year of the run.}
      - {name: last_year, data_type: integer, description: Last year of the run.}
      - {name: term, data_type: varchar, description: '{{ doc("term") }}'}
      - {name: estimate, data_type: double, description: '{{ doc("estimate") }}'}
      - {name: std_error, data_type: double, description: '{{ doc("std_error") }}'}
      - {name: t_value, data_type: double, description: '{{ doc("t_value") }}'}
      - {name: p_value, data_type: double, description: '{{ doc("p_value") }}'}
      - {name: table_1_estimate, data_type: double, description: The term in Costa and Nakane's table 1.}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - name: basis
        data_type: varchar
        description: '`estimate`, `table_1`, or `public_banks` for a run with too few banks.'
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
