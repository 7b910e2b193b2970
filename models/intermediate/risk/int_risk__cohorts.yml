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

  - name: a_cohort_is_of_one_lender_month_and_rating
    model: int_risk__cohorts
    description: >
      Only lender a's January has its twelve months. Borrower x defaults at lender b, which is no default at a.
    given:
      - input: ref('int_risk__cohort_months')
        format: csv
        rows: |
          reference_month,institution
          2020-01-01,a
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,rating,is_aggregate,balance_brl
          2020-01-01,a,x,A,false,1
          2020-01-01,a,y,B,false,1
          2020-02-01,a,y,B,false,1
          2020-01-01,b,x,A,false,1
      - input: ref('int_risk__defaulters')
        format: csv
        rows: |
          reference_month,institution,borrower_id
          2020-06-01,b,x
          2020-06-01,a,y
    expect:
      format: csv
      rows: |
        reference_month,institution,rating,borrowers,defaulted
        2020-01-01,a,A,1,0
        2020-01-01,a,B,1,1
