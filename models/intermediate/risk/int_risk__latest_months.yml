models:
  - name: int_risk__latest_months
    description: One row per lender with a 3040.
    config:
      meta: {grain: [institution]}
    data_tests: [grain]

unit_tests:
  - name: only_the_latest_filing_counts
    model: int_risk__latest_months
    description: Lender a sold loans in January only, and b in February.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,nature_code
          a,2020-01-01,14
          a,2020-02-01,1
          b,2020-02-01,14
          b,2020-02-01,1
      - input: ref('own_risk_natures')
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
          a,2020-02-01
          b,2020-02-01
    expect:
      format: csv
      rows: |
        institution,reference_month,has_sold_loans
        a,2020-02-01,false
        b,2020-02-01,true
