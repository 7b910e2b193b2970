models:
  - name: int_risk__cohorts
    description: One row per month, lender and rating.
    config:
      meta: {grain: [reference_month, institution, rating]}
    data_tests: [grain]

unit_tests:
  - name: defaults_within_twelve_months_count
    model: int_risk__cohorts
    description: |
      x defaults in month 12 and y in month 13. z is in default already. x's worst rating is A.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,rating,balance_brl,is_aggregate
          2020-01-01,a,x,AA,1,false
          2020-01-01,a,x,A,1,false
          2020-01-01,a,y,A,1,false
          2020-01-01,a,z,A,1,false
      - input: ref('int_risk__cohort_months')
        format: csv
        rows: |
          reference_month,institution
          2020-01-01,a
      - input: ref('int_risk__defaulters')
        format: csv
        rows: |
          reference_month,institution,borrower_id
          2021-01-01,a,x
          2021-02-01,a,y
          2020-01-01,a,z
    expect:
      format: csv
      rows: |
        rating,borrowers,defaulted
        A,2,1
