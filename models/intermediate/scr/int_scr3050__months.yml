models:
  - name: int_scr3050__months
    description: One row per lender and month with a 3050.
    config:
      meta: {grain: [institution, reference_month]}
    data_tests: [grain]
    columns:
      - {name: is_closed, description: Whether the month's end has been filed.}

unit_tests:
  - name: a_month_is_open_until_its_end_is_filed
    model: int_scr3050__months
    description: January stops on the 10th; February reaches the 28th.
    given:
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          reference_date,has_monthly,is_current
          2020-01-10,false,true
          2020-02-28,false,true
    expect:
      format: csv
      rows: |
        reference_month,is_closed
        2020-01-01,false
        2020-02-01,true

  - name: a_replaced_day_does_not_close_a_month
    model: int_scr3050__months
    description: Only the 10th stands.
    given:
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          reference_date,has_monthly,is_current
          2020-01-10,false,true
          2020-01-31,true,false
    expect:
      format: csv
      rows: |
        last_date,is_closed
        2020-01-10,false
