models:
  - name: int_icc__weight_months
    description: One row per month and lender that has any 3040.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: early_months_take_january_2015
    model: int_icc__weight_months
    description: |
      December 2014 has its own 3040 and still takes January's. February lies between two and takes the
      earlier.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          institution,reference_month
          a,2014-12-01
          a,2015-01-01
          a,2015-02-01
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,safra_month
          a,2014-12-01,2014-01-01
          a,2015-01-01,2014-01-01
          a,2015-03-01,2014-01-01
    expect:
      format: csv
      rows: |
        reference_month,weights_month,weights_basis
        2014-12-01,2015-01-01,january_2015
        2015-01-01,2015-01-01,own_month
        2015-02-01,2015-01-01,nearest_month

  - name: a_lender_takes_only_its_own_3040s
    model: int_icc__weight_months
    description: Lender b filed in the very month, and a a month before.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution
          2020-02-01,a
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          reference_month,institution,safra_month
          2020-01-01,a,2020-01-01
          2020-02-01,b,2020-01-01
    expect:
      format: csv
      rows: |
        institution,weights_month,weights_basis
        a,2020-01-01,nearest_month
