models:
  - name: int_tpb__fenced
    description: One row per candidate concession. It holds borrowers' identifiers.
    config:
      meta: {grain: [document_id, position]}
    data_tests: [grain]

unit_tests:
  - name: the_fences_are_inside
    model: int_tpb__fenced
    description: Both months have quartiles of 10 and 12, so fences of 7 and 15.
    given:
      - input: ref('int_tpb__priced')
        format: csv
        rows: |
          reference_month,rate_pct_aa
          2018-01-01,7
          2018-01-01,10
          2018-01-01,11
          2018-01-01,12
          2018-01-01,15
          2018-02-01,6.99
          2018-02-01,10
          2018-02-01,11
          2018-02-01,12
          2018-02-01,15.01
    expect:
      format: csv
      rows: |
        rate_pct_aa,criterion
        7,selected
        10,selected
        11,selected
        12,selected
        15,selected
        6.99,outlier
        10,selected
        11,selected
        12,selected
        15.01,outlier
