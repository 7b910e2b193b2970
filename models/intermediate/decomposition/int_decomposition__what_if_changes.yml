models:
  - name: int_decomposition__what_if_changes
    description: One row per year, method, lender, segment, what-if and end of the range.
    config:
      meta: {grain: [year, method, institution, segment, what_if, range_end]}
    data_tests: [grain]

unit_tests:
  - name: changes_pass_through_at_constant_margin
    model: int_decomposition__what_if_changes
    description: >
      With PIS and Cofins at 20% of a margin of 10, halving a default cost of 4 saves 2 / 0.8. Tax from 50% to 60% takes
      a result of 4 to 5, which costs 1 / 0.8. So does 25% more on a JCP of 2. CBS and IBS at 50% take half of the 4
      that default and today's tax of 2 leave, which is the same 2.
    given:
      - input: ref('int_decomposition__what_if_costs')
        format: csv
        rows: |
          what_if,segment,mean_balance_brl,margin_brl,iof_brl,administrative_brl,jcp_brl,default_cost_brl,old_default_brl,result_brl,taxable_brl,pis_pct,cofins_pct,cbs_ibs_share,irpj_pct,csll_pct,jcp_irrf_pct,new_default_brl,new_pis_cofins_pct,new_cbs_ibs_rate,new_income_tax_pct,new_jcp_irrf_pct,funding_change_pp,iof_change_pct,admin_change_pct
          nothing,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,50,15,,,
          funding,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,50,15,-1,,
          default,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,2,20,0,50,15,,,
          iof,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,50,15,,-100,
          admin,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,50,15,,,100
          pis,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,50,0,50,15,,,
          income,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,60,15,,,
          jcp,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,20,0,50,40,,,
          reform,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,4,0,0.5,50,15,,,
          no_year,total,100,10,1,2,2,4,4,4,4,10,10,0,25,25,15,,20,0,50,15,,,
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        what_if,change_brl,flags
        nothing,0,
        funding,-1,
        default,-2.5,
        iof,-1,
        admin,2.5,
        pis,6,
        income,1.25,
        jcp,1.25,
        reform,0,
        no_year,,unknown_year

  - name: under_cbs_and_ibs_default_is_not_taxed
    model: int_decomposition__what_if_changes
    description: >
      At 25%, they take 1 of a margin of 9 less a default cost of 4. Halving that cost saves just 2. A rate of 50% on
      the result of 4 takes 2. Tax from 50% to 60% takes the result to 5, which costs 1.25.
    given:
      - input: ref('int_decomposition__what_if_costs')
        format: csv
        rows: |
          what_if,segment,mean_balance_brl,margin_brl,iof_brl,administrative_brl,jcp_brl,default_cost_brl,old_default_brl,result_brl,taxable_brl,pis_pct,cofins_pct,cbs_ibs_share,irpj_pct,csll_pct,jcp_irrf_pct,new_default_brl,new_pis_cofins_pct,new_cbs_ibs_rate,new_income_tax_pct,new_jcp_irrf_pct,funding_change_pp,iof_change_pct,admin_change_pct
          nothing,total,100,9,1,0,0,4,4,4,4,0,0,0.2,25,25,15,4,0,0.25,50,15,,,
          default,total,100,9,1,0,0,4,4,4,4,0,0,0.2,25,25,15,2,0,0.25,50,15,,,
          rate,total,100,9,1,0,0,4,4,4,4,0,0,0.2,25,25,15,4,0,0.5,50,15,,,
          income,total,100,9,1,0,0,4,4,4,4,0,0,0.2,25,25,15,4,0,0.25,60,15,,,
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        what_if,change_brl
        nothing,0
        default,-2
        rate,1
        income,1.25

  - name: a_book_that_loses_pays_no_more_income_tax
    model: int_decomposition__what_if_changes
    description: The total's result is negative, so a higher rate costs nothing, even in the cell that makes a profit.
    given:
      - input: ref('int_decomposition__what_if_costs')
        format: csv
        rows: |
          what_if,segment,mean_balance_brl,margin_brl,iof_brl,administrative_brl,jcp_brl,default_cost_brl,old_default_brl,result_brl,taxable_brl,pis_pct,cofins_pct,cbs_ibs_share,irpj_pct,csll_pct,jcp_irrf_pct,new_default_brl,new_pis_cofins_pct,new_cbs_ibs_rate,new_income_tax_pct,new_jcp_irrf_pct,funding_change_pp,iof_change_pct,admin_change_pct
          a,total,100,10,1,2,0,4,4,-1,0,0,0,0,25,25,15,4,0,0,60,15,,,
          a,pf,100,10,1,2,0,4,4,4,0,0,0,0,25,25,15,4,0,0,60,15,,,
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        segment,change_brl
        total,0
        pf,0
