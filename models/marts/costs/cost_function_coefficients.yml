models:
  - name: cost_function_coefficients
    description: One row per term.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: cost_function_coefficients_key, arguments: {columns: [term]}}
    columns:
      - {name: term, data_type: varchar, description: '{{ doc("term") }}'}
      - {name: estimate, data_type: double, description: '{{ doc("estimate") }}'}
      - {name: std_error, data_type: double, description: '{{ doc("std_error") }}'}
      - {name: t_value, data_type: double, description: '{{ doc("t_value") }}'}
      - {name: p_value, data_type: double, description: '{{ doc("p_value") }}'}
      - {name: table_1_estimate, data_type: double, description: The paper's estimate; NULL where it has none.}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - name: basis
        data_type: varchar
        description: '`estimate`, `table_1`, or `public_banks` for a run with too few banks.'
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: first_year, data_type: integer, description: First year of the run.}
      - {name: last_year, data_type: integer, description: Last year of the run.}
