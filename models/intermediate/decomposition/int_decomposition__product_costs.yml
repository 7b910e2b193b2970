models:
  - name: int_decomposition__product_costs
    description: One row per year, cell and product.
    config:
      meta: {grain: [year, segment, product]}
    data_tests: [grain]
    columns:
      - name: margin_brl
        description: Its share of the cell's interest less IOF and funding, which is the base of indirect taxes.
      - {name: result_brl, description: 'What remains for income tax, after every cost and JCP.'}

unit_tests:
  - name: each_cost_has_its_own_key
    model: int_decomposition__product_costs
    description: >
      Interest is doubled to the cell's. Margins are 30 and 10 this year, and 30 each over two years. Only a is funded
      by deposits. Indirect taxes take a tenth of the margin, and a fifth of it less default.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          year,method,segment,months,mean_balance_brl,interest_brl,funding_brl,iof_brl,default_cost_brl,administrative_brl,fgc_brl,jcp_brl,margin_brl,pis_pct,cofins_pct,cbs_ibs_share
          2025,published,c,12,400,120,40,0,20,10,2,8,80,4,6,0.2
          2025,public,c,12,1,1,1,1,1,1,1,1,1,1,1,1
      - input: ref('int_decomposition__product_years')
        format: csv
        rows: |
          year,segment,product,months,mean_balance_brl,interest_brl,funding_brl,iof_brl,default_brl,deposit_funded_brl,late_interest_brl
          2025,c,a,12,100,35,5,0,3,100,2
          2025,c,b,12,300,25,15,0,1,0,3
          2024,c,b,12,300,35,15,0,1,0,3
    expect:
      format: csv
      rows: |
        product,interest_brl,funding_brl,default_cost_brl,administrative_brl,fgc_brl,jcp_brl,indirect_tax_brl,result_brl,interest_on_arrears_pp
        a,70,10,15,5,2,2,15,21,2
        b,50,30,5,5,0,6,5,-1,1

  - name: a_product_that_loses_bears_no_administration
    model: int_decomposition__product_costs
    description: The interest of b is below its funding.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          year,method,segment,months,administrative_brl,margin_brl
          2025,published,c,12,10,8
      - input: ref('int_decomposition__product_years')
        format: csv
        rows: |
          year,segment,product,months,mean_balance_brl,interest_brl,funding_brl,iof_brl
          2025,c,a,12,100,15,5,0
          2025,c,b,12,100,3,5,0
    expect:
      format: csv
      rows: |
        product,administrative_brl,margin_brl
        a,10,8
        b,0,0
