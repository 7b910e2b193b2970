models:
  - name: int_decomposition__product_years
    description: One row per year, cell and product.
    config:
      meta: {grain: [year, segment, product]}
    data_tests: [grain]

unit_tests:
  - name: a_products_months_at_a_yearly_pace
    model: int_decomposition__product_years
    description: >
      Cards earn 10 and 14 in two months, on balances of 200. Their arrears of 30 last 270 days. In cell d a series is
      missing.
    given:
      - input: ref('int_decomposition__modality_months')
        format: csv
        rows: |
          method,reference_month,cell,product,balance_brl,rate_pct_am,funding_pct_am,iof_pct_am,past_due_90_brl,is_on_lending,has_inputs
          public,2025-01-01,c,cards,100,10,1,0.5,30,false,true
          public,2025-01-01,c,cards,100,0,0,0,0,false,true
          public,2025-02-01,c,cards,200,7,0.5,0.25,30,false,true
          public,2025-02-01,c,bndes,100,1,0.5,0,0,true,true
          public,2025-01-01,d,cards,1,1,1,1,1,false,true
          public,2025-01-01,d,rural,1,1,1,1,1,false,false
          official,2025-01-01,c,cards,1,1,1,1,1,false,true
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year,days_in_arrears
          2025-01-01,2025,270
          2025-02-01,2025,270
    expect:
      format: csv
      rows: |
        product,mean_balance_brl,interest_brl,funding_brl,iof_brl,default_brl,late_interest_brl,deposit_funded_brl
        cards,200,144,12,6,40,30.6,200
        bndes,50,6,3,0,0,0,0
