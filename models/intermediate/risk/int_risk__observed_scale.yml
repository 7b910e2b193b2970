models:
  - name: int_risk__observed_scale
    description: One row per rating observed for a year.
    config:
      meta: {grain: [rating]}
    data_tests: [grain]

unit_tests:
  - name: only_cohorts_a_year_apart_give_a_volatility
    model: int_risk__observed_scale
    description: >
      A has five Decembers, of 0, 0, 0, 0 and 5 defaults in 10: 20 / 90 / 5 - 0.1² is 0.0344. B has two overlapping
      cohorts.
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,rating,borrowers,defaulted
          2020-12-01,A,10,0
          2021-12-01,A,10,0
          2022-12-01,A,10,0
          2023-12-01,A,10,0
          2024-12-01,A,10,5
          2024-11-01,A,10,1
          2024-11-01,B,100,2
          2024-12-01,B,100,4
    expect:
      format: csv
      rows: |
        rating,pd,pd_sd
        A,0.1,0.185592
        B,0.03,
