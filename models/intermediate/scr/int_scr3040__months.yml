models:
  - name: int_scr3040__months
    description: One row per lender and month with a 3040.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: a_missing_month_is_a_gap
    model: int_scr3040__months
    description: >
      Lender a did not file March, and sold loans in January. Undated ratings are for its April and for b's February.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,institution,reference_month
          1,a,2020-01-01
          2,a,2020-02-01
          3,a,2020-04-01
          4,b,2020-02-01
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          document_id,nature_code
          1,14
          1,1
          2,1
      - input: ref('own_risk_natures')
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          ipoc,month
          i,
    expect:
      format: csv
      rows: |
        institution,reference_month,previous_month,is_consecutive,has_sold_loans,takes_undated_ratings
        a,2020-01-01,,false,true,false
        a,2020-02-01,2020-01-01,true,false,false
        a,2020-04-01,2020-02-01,false,false,true
        b,2020-02-01,,false,false,true
