models:
  - name: int_risk__observed_scale
    description: One row per month and rating observed, and one for each modality in which it has enough defaults.
    config:
      meta: {grain: [reference_month, rating, only_for], nullable: [reference_month, only_for]}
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
      - {input: ref('int_risk__product_cohorts'), rows: []}
      - {input: ref('int_scr3040__months'), rows: []}
    expect:
      format: csv
      rows: |
        rating,pd,pd_sd
        A,0.1,0.185592
        B,0.03,

  - name: rates_are_yearly_and_by_product
    model: int_risk__observed_scale
    description: >
      A tenth in six months is 1 - 0.9² in a year. Modality m has enough defaults for a row of its own, and n has not.
    overrides:
      vars: {default_horizon_months: 6, history_min_defaults: 3}
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,rating,borrowers,defaulted
          2024-12-01,A,200,20
      - input: ref('int_risk__product_cohorts')
        format: csv
        rows: |
          reference_month,rating,modality_key,borrowers,defaulted
          2024-12-01,A,m,90,18
          2024-12-01,A,n,110,2
      - {input: ref('int_scr3040__months'), rows: []}
    expect:
      format: csv
      rows: |
        rating,only_for,pd
        A,,0.19
        A,m,0.36

  - name: a_month_knows_only_the_cohorts_that_had_ended
    model: int_risk__observed_scale
    description: >
      January's cohort ends a year later, and February's a month after that.
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,rating,borrowers,defaulted
          2024-01-01,A,100,2
          2024-02-01,A,100,4
      - {input: ref('int_risk__product_cohorts'), rows: []}
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          reference_month
          2024-12-01
          2025-01-01
          2025-02-01
    expect:
      format: csv
      rows: |
        reference_month,pd
        2025-01-01,0.02
        2025-02-01,0.03
        ,0.03
