models:
  - name: int_tpb__windows
    description: One row per month and institution with a selected loan in the window.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: three_months_are_weighted_by_amount
    model: int_tpb__windows
    description: March is (10 x 300 + 20 x 100) / 400, from one borrower. December is outside its window.
    given:
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month
          2018-03-01
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          reference_month,institution,borrower_id,rate_pct_aa,granted_brl,criterion
          2017-12-01,a,x,99,100,selected
          2018-01-01,a,x,10,300,selected
          2018-03-01,b,x,20,100,selected
          2018-03-01,b,y,99,100,outlier
    expect:
      format: csv
      rows: |
        institution,tpb_pct_aa,operations,borrowers,p50_pct_aa
        a,10,1,1,10
        b,20,1,1,20
        all,12.5,2,1,15
