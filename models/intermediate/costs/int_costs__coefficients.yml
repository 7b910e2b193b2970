models:
  - name: int_costs__coefficients
    description: One row per run of years and term.
    config:
      meta: {grain: [first_year, term]}
    data_tests: [grain]

unit_tests:
  - name: own_estimate_then_table_1_or_the_public_banks
    model: int_costs__coefficients
    description: The run of 2010 failed.
    given:
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          first_year,is_estimated,labour_price_basis
          2000,true,per_real_of_assets
          2005,false,per_real_of_assets
          2010,true,per_real_of_assets
      - input: ref('int_costs__estimates')
        format: csv
        rows: |
          first_year,estimate,failure
          2000,1,
          2010,,too few
      - input: ref('costa_nakane_table_1')
        format: csv
        rows: |
          estimate
          2
      - input: ref('public_cost_function')
        format: csv
        rows: |
          estimate
          3
    expect:
      format: csv
      rows: |
        first_year,basis,estimate
        2000,estimate,1
        2005,table_1,2
        2010,public_banks,3
