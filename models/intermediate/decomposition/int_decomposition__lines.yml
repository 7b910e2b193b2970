models:
  - name: int_decomposition__lines
    description: One row per year, method, lender, segment and line. Method `booked` is a bank's accounts.
    config:
      meta: {grain: [year, method, institution, segment, item]}
    data_tests: [grain]
    columns:
      - {name: item, description: Ordinal of the item within its operation.}

unit_tests:
  - name: lines_are_points_of_the_balance
    model: int_decomposition__lines
    description: On a balance of 1,000, JCP of 10 splits 15 to 85. IOF, default and the rest are missing, and so is
      the retained margin.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          mean_balance_brl,mean_icc_pct_aa,interest_brl,mean_funding_pct_aa,funding_brl,jcp_brl,jcp_irrf_pct
          1000,22,200,10.5,100,10,15
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          result_brl,irpj_brl
          ,
      - input: ref('decomposition_items')
        format: csv
        rows: |
          item,component
          capitalisation_adjustment,
          funding_adjustment,
          funding,funding
          jcp_irrf,taxes_and_fgc
          jcp_net,margin
          retained_margin,margin
    expect:
      format: csv
      rows: |
        item,value_pp,share_of_icc,share_of_spread
        capitalisation_adjustment,2,,
        funding_adjustment,0.5,,
        funding,10,0.5,
        jcp_irrf,0.15,0.0075,0.015
        jcp_net,0.85,0.0425,0.085
        retained_margin,,,

  - name: adjustments_and_rates_from_memory
    model: int_decomposition__lines
    description: >
      On R$200, mean rates of 22% and 9% lose 2 and 1 points to compounding. JCP was booked, so its ceiling does not
      count.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          method,months,account_months,mean_balance_brl,mean_icc_pct_aa,interest_brl,mean_funding_pct_aa,funding_brl,iof_brl,jcp_brl,jcp_irrf_pct,jcp_basis,from_memory
          public,12,12,200,22,40,9,16,1,4,15,account,"[iof_flat_pct, jcp_ceiling_pct]"
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          method,result_brl,irpj_brl,csll_brl
          public,10,2.5,1.5
      - input: ref('decomposition_items')
        format: csv
        rows: |
          item,statutory_rates
          mean_icc,
          capitalisation_adjustment,
          mean_funding,
          funding_adjustment,
          iof,iof
          jcp_irrf,jcp
          retained_margin,iof jcp
    expect:
      format: csv
      rows: |
        item,value_pp,adjusted_icc_pct_aa,is_part_year,rates_from_memory
        mean_icc,22,20,false,
        capitalisation_adjustment,2,20,false,
        mean_funding,9,20,false,
        funding_adjustment,1,20,false,
        iof,0.5,20,false,iof_flat_pct
        jcp_irrf,0.3,20,false,
        retained_margin,3,20,false,iof_flat_pct

  - name: the_margin_takes_what_default_and_tax_do_not
    model: int_decomposition__lines
    description: On R$200, default moves by -2 or +6 and tax by 0.8 or -2.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          mean_balance_brl,default_cost_brl,default_low_brl,default_high_brl
          200,8,6,14
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          tax_shift_low_brl,tax_shift_high_brl
          0.8,-2
      - input: ref('decomposition_items')
        format: csv
        rows: |
          item
          default
          irpj
          retained_margin
          fgc
    expect:
      format: csv
      rows: |
        item,shift_low_pp,shift_high_pp
        default,-1,3
        irpj,0.4,-1
        retained_margin,0.6,-2
        fgc,0,0
