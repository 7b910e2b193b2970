models:
  - name: int_icc__official_weights
    description: One row per month, institution, modality and safra.
    config:
      meta: {grain: [reference_month, institution, modality_key, safra_month]}
    data_tests: [grain]

unit_tests:
  - name: weights_move_by_age
    model: int_icc__official_weights
    description: |
      In January 2015 the new safra is 30 of 40 and the one two months old 10. June 2014 gives those
      shares to June and April.
    given:
      - input: ref('int_icc__weight_months')
        format: csv
        rows: |
          reference_month,institution,weights_month,weights_basis
          2014-06-01,a,2015-01-01,january_2015
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          reference_month,institution,safra_month,rule_kind,balance_brl
          2015-01-01,a,2015-01-01,bcb,30
          2015-01-01,a,2014-11-01,bcb,10
          2015-01-01,a,,bcb,5
    expect:
      format: csv
      rows: |
        institution,safra_month,weight
        a,2014-06-01,0.75
        a,2014-04-01,0.25
        all,2014-06-01,0.75
        all,2014-04-01,0.25

  - name: a_safra_is_weighed_again_each_month
    model: int_icc__official_weights
    description: January's safra is all of January's balance, and a quarter of February's.
    given:
      - input: ref('int_icc__weight_months')
        format: csv
        rows: |
          reference_month,institution,weights_month,weights_basis
          2020-01-01,a,2020-01-01,own_month
          2020-02-01,a,2020-02-01,own_month
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_month,rule_kind,balance_brl
          2020-01-01,a,m,2020-01-01,bcb,10
          2020-02-01,a,m,2020-01-01,bcb,5
          2020-02-01,a,m,2020-02-01,bcb,15
    expect:
      format: csv
      rows: |
        reference_month,institution,safra_month,weight
        2020-01-01,a,2020-01-01,1
        2020-02-01,a,2020-01-01,0.25
        2020-02-01,a,2020-02-01,0.75
        2020-01-01,all,2020-01-01,1
        2020-02-01,all,2020-01-01,0.25
        2020-02-01,all,2020-02-01,0.75
