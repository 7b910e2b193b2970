models:
  - name: int_risk__latest_months
    description: One row per lender with a 3040.
    config:
      meta: {grain: [institution]}
    columns:
      - {name: natures, description: 'The natures of its loans, with semicolons between them.'}

unit_tests:
  - name: the_natures_of_the_latest_filing
    model: int_risk__latest_months
    description: January's do not count.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
          a,2020-02-01
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,nature_code
          a,2020-01-01,1
          a,2020-02-01,11
    expect:
      format: csv
      rows: |
        reference_month,natures
        2020-02-01,11
