models:
  - name: int_risk__cohort_months
    description: One row per lender and month that can be followed for a year.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: a_gap_spoils_a_cohort
    model: int_risk__cohort_months
    description: With a horizon of two months, only January is followed throughout.
    overrides:
      vars: {default_horizon_months: 2}
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
          a,2020-02-01
          a,2020-03-01
          a,2020-05-01
    expect:
      format: csv
      rows: |
        reference_month
        2020-01-01
