models:
  - name: int_risk__observed_scale
    description: One row per rating observed for a year.
    config:
      meta: {grain: [rating]}

unit_tests:
  - name: cohorts_are_pooled
    model: int_risk__observed_scale
    description: A has 6 defaults in 200, from cohorts of 2% and 4%.
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,rating,borrowers,defaulted
          2020-01-01,A,100,2
          2020-02-01,A,100,4
    expect:
      format: csv
      rows: |
        rating,pd,pd_sd
        A,0.03,0.014142
