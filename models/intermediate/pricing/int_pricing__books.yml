models:
  - name: int_pricing__books
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: a_book_has_its_own_date_or_its_filings
    model: int_pricing__books
    description: >
      Lender a last filed in January 2020 and is no bank, and b's kind is unknown. Tape p is dated, and q takes the month
      of `as_of`. Tape r states its lender's kind. A modality's row is no portfolio.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,book_date,lender_kind
          3040:a:all,,,
          3040:a:all,m,,
          3040:b:m,,,
          p,,2021-06-30,
          q,,,
          r,,,cooperative
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution,scope
          3040:a:all,a,all
          3040:b:m,b,m
          p,,all
          q,,all
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
          b,2026-11-01
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind,taxed_as
          a,non_bank,finance_company
      - input: ref('stg_inputs__today')
        format: csv
        rows: |
          as_of
          2027-03-15
    expect:
      format: csv
      rows: |
        portfolio,institution,scope,book_month,lender_kind,is_kind_known
        3040:a:all,a,all,2020-01-01,finance_company,true
        3040:b:m,b,m,2026-11-01,bank,false
        p,,all,2021-06-01,bank,false
        q,,all,2027-03-01,bank,false
        r,,,2027-03-01,cooperative,true
