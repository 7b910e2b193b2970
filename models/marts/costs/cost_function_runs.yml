models:
  - name: cost_function_runs
    description: One row per run of years and term.
    config:
      contract: {enforced: true}
      meta: {grain: [first_year, term]}
    data_tests: [grain]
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
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: table_1_beside_each_term
    model: cost_function_runs
    description: Terms join by name.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          term,estimate
          lambda,1
      - input: ref('costa_nakane_table_1')
        format: csv
        rows: |
          term,estimate
          lambda,2
          tvm,3
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        estimate,table_1_estimate
        1,2

  - name: a_run_has_the_doubts_of_its_years
    model: cost_function_runs
    description: Only the first run has 2020.
    given:
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year
          2019,2020
          2022,2022
      - input: ref('cost_function_fit')
        format: csv
        rows: |
          year,flags
          2019,
          2020,poor_fit
          2022,
      - {input: ref('costa_nakane_table_1'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        first_year,flags
        2019,poor_fit
        2022,
