models:
  - name: int_accounts__years
    description: One row per year, scope, lender or conglomerate, and concept.
    config:
      meta: {grain: [year, scope, institution, concept]}
    data_tests: [grain]
    columns:
      - name: amount_brl
        description: The mean of a stock, or a flow over the months covered, in reais. Expenses are positive.

unit_tests:
  - name: a_year_is_june_plus_december
    model: int_accounts__years
    description: September's 4 is inside December's 12. JCP is known for one semester and is doubled.
    given:
      - input: ref('int_accounts__semesters')
        format: csv
        rows: |
          institution,semester_start,last_month,months,scope
          a,2018-01-01,2018-06-01,6,individual
          a,2018-07-01,2018-12-01,6,individual
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          institution,reference_month,concept,kind,basis,amount_brl,scope
          a,2018-06-01,admin,flow,account,10,individual
          a,2018-09-01,admin,flow,account,4,individual
          a,2018-12-01,admin,flow,ifdata,12,individual
          a,2018-12-01,jcp,flow,ifdata,3,individual
          a,2018-06-01,assets,stock,account,100,individual
          a,2018-09-01,assets,stock,account,150,individual
          a,2018-12-01,assets,stock,account,250,individual
    expect:
      format: csv
      rows: |
        concept,months,amount_brl,basis
        admin,12,22,"account, ifdata"
        jcp,12,6,"ifdata, one_semester"
        assets,12,150,account
