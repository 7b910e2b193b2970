models:
  - name: int_tpb__windows
    description: |
      One row per month and institution with a selected loan in the window.

      The selected loans of each month and the two before it, for every lender and for all. Estudo
      Especial 40.
    data_tests:
      - unique_key:
          name: int_tpb__windows_key
          arguments:
            columns: [reference_month, institution]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: tpb_pct_aa
        description: '{{ doc("tpb_pct_aa") }}'
      - name: operations
        description: '{{ doc("operations") }}'
      - name: borrowers
        description: '{{ doc("borrowers") }}'
      - name: p5_pct_aa
        description: '{{ doc("p5_pct_aa") }}'
      - name: p10_pct_aa
        description: '{{ doc("p10_pct_aa") }}'
      - name: p25_pct_aa
        description: '{{ doc("p25_pct_aa") }}'
      - name: p50_pct_aa
        description: '{{ doc("p50_pct_aa") }}'
      - name: p75_pct_aa
        description: '{{ doc("p75_pct_aa") }}'
      - name: p90_pct_aa
        description: '{{ doc("p90_pct_aa") }}'
      - name: p95_pct_aa
        description: '{{ doc("p95_pct_aa") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'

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
