models:
  - name: int_decomposition__lines
    description: |
      One row per year, method, lender, segment and line. Method `booked` is a bank's accounts.

      Every line of Estudo Especial 51's decomposition. IRRF on JCP is a tax and the rest of JCP is margin. What
      remains after income tax is the retained margin, so when any cost is missing the margin is too.
    data_tests:
      - unique_key:
          name: int_decomposition__lines_key
          arguments:
            columns: [year, method, institution, segment, item]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: item
        description: '{{ doc("item") }}'
      - name: item_order
        description: '{{ doc("item_order") }}'
      - name: component
        description: '{{ doc("component") }}'
      - name: amount_brl
        description: '{{ doc("amount_brl") }}'
      - name: value_pp
        description: '{{ doc("value_pp") }}'
      - name: share_of_icc
        description: '{{ doc("share_of_icc") }}'
      - name: share_of_spread
        description: '{{ doc("share_of_spread") }}'
      - name: basis
        description: '{{ doc("basis") }}'
      - name: mean_balance_brl
        description: '{{ doc("mean_balance_brl") }}'
      - name: adjusted_icc_pct_aa
        description: '{{ doc("adjusted_icc_pct_aa") }}'
      - name: is_part_year
        description: '{{ doc("is_part_year") }}'
      - name: is_additive
        description: '{{ doc("is_additive") }}'
      - name: cosif_coverage
        description: '{{ doc("cosif_coverage") }}'
      - name: flags
        description: '{{ doc("flags") }}'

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
