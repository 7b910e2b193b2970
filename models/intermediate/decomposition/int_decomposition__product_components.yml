models:
  - name: int_decomposition__product_components
    description: One row per year, cell, product and component.
    config:
      meta: {grain: [year, segment, product, component]}
    data_tests: [grain]

unit_tests:
  - name: income_tax_falls_on_the_product_with_a_profit
    model: int_decomposition__product_components
    description: >
      The cell's tax of 4 falls on a, whose taxes are 1 + 2 + 1 + 0.5 + 4. Its default could be 2 more, which would save
      1 of tax.
    given:
      - input: ref('int_decomposition__product_costs')
        format: csv
        rows: |
          year,segment,product,mean_balance_brl,interest_brl,funding_brl,iof_brl,default_cost_brl,default_low_brl,default_high_brl,administrative_brl,fgc_brl,jcp_brl,indirect_tax_brl,result_brl,jcp_irrf_pct,irpj_pct,csll_pct,interest_on_arrears_pp
          2025,free_pf,a,100,34,10,1,5,5,7,3,1,2,2,10,25,25,25,6
          2025,free_pf,b,200,20,20,0,2,2,2,0,0,0,0,-2,25,25,25,1
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          year,method,segment,irpj_brl,csll_brl
          2025,published,free_pf,2,2
          2025,public,free_pf,9,9
    expect:
      format: csv
      rows: |
        product,component,value_pp,low_pp,high_pp,interest_on_arrears_pp
        a,funding,10,10,10,
        a,default,5,5,7,
        a,administrative,3,3,3,
        a,taxes_and_fgc,8.5,7.5,8.5,
        a,margin,7.5,6.5,7.5,6
        b,funding,10,10,10,
        b,default,1,1,1,
        b,administrative,0,0,0,
        b,taxes_and_fgc,0,0,0,
        b,margin,-1,-1,-1,1

  - name: what_rests_on_funding_is_flagged
    model: int_decomposition__product_components
    description: Default cost does not depend on funding.
    given:
      - input: ref('int_decomposition__product_costs')
        format: csv
        rows: |
          segment,product,is_outros,is_dollar_line,rate_coverage
          earmarked_pj,a,true,false,1
          free_pj,b,false,true,0.5
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          method,segment
          published,earmarked_pj
          published,free_pj
    expect:
      format: csv
      rows: |
        component,flags
        funding,"our_allocation, stand_in_rate, pooled_funding"
        default,"our_allocation, stand_in_rate"
        administrative,"our_allocation, stand_in_rate, pooled_funding"
        taxes_and_fgc,"our_allocation, stand_in_rate, pooled_funding"
        margin,"our_allocation, stand_in_rate, pooled_funding"
        funding,"our_allocation, low_rate_coverage, dollar_funding"
        default,"our_allocation, low_rate_coverage"
        administrative,"our_allocation, low_rate_coverage, dollar_funding"
        taxes_and_fgc,"our_allocation, low_rate_coverage, dollar_funding"
        margin,"our_allocation, low_rate_coverage, dollar_funding"
