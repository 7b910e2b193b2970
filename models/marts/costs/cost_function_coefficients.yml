models:
  - name: cost_function_coefficients
    description: One row per term.
    config:
      contract: {enforced: true}
      meta: {grain: [term]}
    data_tests: [grain]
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
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_latest_own_estimate
    model: cost_function_coefficients
    description: A later run that borrowed its function does not count.
    given:
      - input: ref('cost_function_runs')
        format: csv
        rows: |
          first_year,basis,estimate
          2000,estimate,1
          2014,estimate,2
          2024,public_banks,3
      - input: ref('costa_nakane_table_1')
        format: csv
        rows: |
          estimate
          9
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        estimate
        2

  - name: table_1_needs_no_banks
    model: cost_function_coefficients
    description: It is shown when it is chosen.
    overrides: {vars: {cost_function_source: table_1}}
    given:
      - {input: ref('cost_function_runs'), rows: []}
      - input: ref('costa_nakane_table_1')
        format: csv
        rows: |
          estimate
          9
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        estimate
        9
