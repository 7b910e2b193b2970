models:
  - name: risk_backtest
    description: One row per year of histories/ after the first.
    config:
      contract: {enforced: true}
      meta: {grain: [year]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: expected_defaults, data_type: double, description: The year's loans times the pds of earlier years.}
      - {name: actual_defaults, data_type: bigint, description: The defaults that came.}
      - name: percentile
        data_type: double
        description: >
          The chance, from 0 to 1, that the distribution gave to that many defaults or fewer. NULL with `few_years`.
      - {name: defaults_at_95, data_type: bigint, description: The distribution's 95% quantile.}
      - {name: defaults_at_99, data_type: bigint, description: Its 99% quantile.}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_volatility_as_large_as_the_mean_is_geometric
    model: risk_backtest
    description: With one default expected, P(D <= k) is 1 - 1 / 2^(k + 1).
    given:
      - input: ref('int_history__scales')
        format: csv
        rows: |
          before_year,rating,pd,pd_sd
          2020,A,0.01,0.01
          2021,A,0.01,0.01
          2022,A,0.01,0.01
          2019,A,0.01,
          2018,A,0.03,
          2017,A,0.03,
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,obligors,defaults
          2020,A,100,2
          2020,N,100,9
          2021,A,100,5
          2022,A,100,7
          2019,A,100,1
          2018,A,1000,154
          2017,A,1000,89
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        year,expected_defaults,actual_defaults,percentile,defaults_at_95,defaults_at_99,flags
        2020,1,2,0.875,4,6,
        2021,1,5,0.984375,4,6,above_95
        2022,1,7,0.996094,4,6,above_99
        2019,1,1,,,,few_years
        2018,30,154,,,,"few_years, far_above_expected"
        2017,30,89,,,,few_years
