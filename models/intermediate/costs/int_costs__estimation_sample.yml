models:
  - name: int_costs__estimation_sample
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: min_banks, description: Fewest banks from which to estimate.}
      - {name: is_estimated, description: 'Whether a function is to be estimated, rather than taken from table 1.'}

unit_tests:
  - name: a_gap_starts_a_new_run
    model: int_costs__estimation_sample
    description: 2002 and 2003 are one run, and 2014 another.
    overrides:
      vars:
        cost_function_min_banks: 1
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year
          2002
          2003
          2014
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2002,2002,2003
        2003,2002,2003
        2014,2014,2014

  - name: a_thin_year_stands_apart
    model: int_costs__estimation_sample
    description: 2002 and 2003 have two banks, and 2004 has one.
    overrides: {vars: {cost_function_min_banks: 2}}
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2002,a
          2002,b
          2003,a
          2003,b
          2004,a
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2002,2002,2003
        2002,2002,2003
        2003,2002,2003
        2003,2002,2003
        2004,2004,2004

  - name: a_thin_year_between_full_ones_ends_their_run
    model: int_costs__estimation_sample
    description: 2019 has one bank, and 2018 and 2020 have two. Each year is then a run of its own.
    overrides: {vars: {cost_function_min_banks: 2}}
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2018,a
          2018,b
          2019,a
          2020,a
          2020,b
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2018,2018,2018
        2018,2018,2018
        2019,2019,2019
        2020,2020,2020
        2020,2020,2020

  - name: the_floor_is_half_of_funding_after_the_papers_years
    model: int_costs__estimation_sample
    description: >
      Funding of 8 per 100 gives a floor of 4. No bank has a weight of its own.
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,funding_unit_cost,tvm_brl,livre_brl,obrig_brl,cambio_brl
          2003,a,0.1,1,2,3,10
          2025,a,0.08,4,5,0,0
    expect:
      format: csv
      rows: |
        year,floor_unit_cost,weight,resamples,confidence,is_estimated
        2003,,,200,0.9,true
        2025,0.04,,200,0.9,true

  - name: the_papers_estimator_with_banks_weighted
    model: int_costs__estimation_sample
    description: >
      Outputs of 16 and 9 weigh 4 and 3.
    overrides: {vars: {cost_function_source: unconstrained, cost_function_weigh_by_size: true}}
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,funding_unit_cost,tvm_brl,livre_brl,obrig_brl,cambio_brl
          2003,a,0.1,1,2,3,10
          2025,a,0.08,4,5,0,0
    expect:
      format: csv
      rows: |
        year,floor_unit_cost,weight,is_estimated
        2003,,4,true
        2025,,3,true
