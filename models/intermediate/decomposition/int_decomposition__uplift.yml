models:
  - name: int_decomposition__uplift
    description: One row per year without IF.data that has another year to learn from.
    config:
      meta: {grain: [year]}
    columns:
      - {name: measured_year, description: The nearest year with IF.data.}
      - {name: uplift, description: What the year's administrative cost is multiplied by.}

unit_tests:
  - name: the_nearest_ratio_is_carried
    model: int_decomposition__uplift
    description: 2018's cost is 1.2 times the booked one, so 2019's 20 becomes 24, in place of the estimate of 21.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,months,credit_brl,credit_share,credit_administrative_brl,booked_administrative_brl,administrative_basis
          2018,individual,12,100,1,12,10,ifdata
          2019,individual,12,100,1,21,20,parent_account
    expect:
      format: csv
      rows: |
        year,uplift
        2019,1.142857
