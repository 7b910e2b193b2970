models:
  - name: int_tpb__lenders
    description: One row per month and lender with a 3040.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: the_years_own_row_wins
    model: int_tpb__lenders
    description: Lender a has a row for 2018, b only an undated one and another year's, and c none.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          reference_month,institution
          2018-03-01,a
          2018-03-01,b
          2018-03-01,c
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,year,precedence,macro_segment
          a,,1,n1
          a,2018,1,b1
          b,,1,b2
          b,2017,1,n1
          b,2018,2,b4
    expect:
      format: csv
      rows: |
        institution,macro_segment
        a,b1
        b,b2
        c,

  - name: each_month_takes_its_own_years_kind
    model: int_tpb__lenders
    description: The lender became a bank in 2021.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          reference_month,institution
          2020-12-01,a
          2021-01-01,a
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,year,precedence,macro_segment
          a,2020,1,n1
          a,2021,1,b1
    expect:
      format: csv
      rows: |
        reference_month,macro_segment
        2020-12-01,n1
        2021-01-01,b1
