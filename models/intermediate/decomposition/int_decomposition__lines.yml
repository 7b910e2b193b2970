models:
  - name: int_decomposition__lines
    description: One row per year, method, lender, segment and line. Method `booked` is a bank's accounts.
    config:
      meta: {grain: [year, method, institution, segment, item]}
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
