models:
  - name: int_risk__latest_months
    description: One row per lender with a 3040.
    config:
      meta: {grain: [institution]}
    data_tests: [grain]

unit_tests:
  - name: each_lender_has_its_own_latest_filing
    model: int_risk__latest_months
    description: >
      Lender b has not yet filed February.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
          a,2020-02-01
          b,2020-01-01
    expect:
      format: csv
      rows: |
        institution,reference_month
        a,2020-02-01
        b,2020-01-01
