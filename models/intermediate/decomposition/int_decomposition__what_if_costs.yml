models:
  - name: int_decomposition__what_if_costs
    description: One row per year, method, lender, segment, what-if and end of the range.
    config:
      meta: {grain: [year, method, institution, segment, what_if, range_end]}
    data_tests: [grain]

unit_tests:
  - name: changes_come_on_top_of_another_years_figures
    model: int_decomposition__what_if_costs
    description: >
      2021's default of 3 points is R$6 of 2025's balance, and half of that is 3. Under the law of 2027, 25 more points
      go to CBS and IBS, whose share of 20% is a rate of 25%.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          year,segment,mean_balance_brl,default_cost_brl,default_low_brl,default_high_brl,pis_pct,cofins_pct,irpj_pct,csll_pct
          2021,total,100,3,3,3,1,4,25,20
          2025,total,200,10,8,12,1,4,25,20
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          year,segment,result_brl
          2021,total,
          2025,total,1
      - input: ref('int_decomposition__what_ifs')
        format: csv
        rows: |
          what_if,segment,default_as_in_year,default_change_pct,taxes_as_in_year,pis_cofins_change_pp,income_tax_change_pp
          a,total,2021,-50,2027,25,5
          b,total,,-50,,-9,
      - input: ref('int_decomposition__what_if_taxes')
        format: csv
        rows: |
          year,taxes_as_in_year,pis_pct,cofins_pct,cbs_ibs_share_pct,irpj_pct,csll_pct
          2025,2027,0,0,20,25,15
    expect:
      format: csv
      rows: |
        what_if,range_end,new_default_brl,new_pis_cofins_pct,new_cbs_ibs_rate,new_income_tax_pct
        a,central,3,0,0.5,45
        a,low,3,0,0.5,45
        a,high,3,0,0.5,45
        b,central,5,0,0,45
        b,low,4,0,0,45
        b,high,6,0,0,45
