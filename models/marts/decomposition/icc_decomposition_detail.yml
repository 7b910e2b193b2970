models:
  - name: icc_decomposition_detail
    description: |
      One row per year, method, institution, segment and item.

      Every line of Estudo Especial 51's decomposition. IRRF on JCP is a tax and the rest of JCP is
      margin. What remains after income tax is the retained margin, so when any cost is missing the margin
      is too.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: icc_decomposition_detail_key
          arguments:
            columns: [year, method, institution, segment, item]
    columns:
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: segment
        data_type: varchar
        description: '{{ doc("segment") }}'
      - name: item
        data_type: varchar
        description: |
          The line of the decomposition. Those without a component lead up to the adjusted ICC and
          funding.
      - name: item_order
        data_type: integer
        description: '{{ doc("item_order") }}'
      - name: component
        data_type: varchar
        description: '{{ doc("component") }}'
      - name: amount_brl
        data_type: double
        description: The item, in reais at a yearly pace.
      - name: value_pp
        data_type: double
        description: '{{ doc("value_pp") }}'
      - name: share_of_icc
        data_type: double
        description: '{{ doc("share_of_icc") }}'
      - name: share_of_spread
        data_type: double
        description: '{{ doc("share_of_spread") }}'
      - name: basis
        data_type: varchar
        description: '{{ doc("basis") }}'
      - name: mean_balance_brl
        data_type: double
        description: '{{ doc("mean_balance_brl") }}'
      - name: adjusted_icc_pct_aa
        data_type: double
        description: '{{ doc("adjusted_icc_pct_aa") }}'
      - name: is_part_year
        data_type: boolean
        description: '{{ doc("is_part_year") }}'
      - name: is_additive
        data_type: boolean
        description: '{{ doc("is_additive") }}'
      - name: cosif_coverage
        data_type: double
        description: '{{ doc("cosif_coverage") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
      - name: flags
        data_type: varchar
        description: '{{ doc("flags") }}'

unit_tests:
  - name: lines_are_points_of_the_balance
    model: icc_decomposition_detail
    description: |
      On a balance of 1,000, JCP of 10 splits 15 to 85. IOF, default and the rest are missing, and so is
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
      - input: ref('stg_inputs__provenance')
        format: csv
        rows: |
          is_synthetic
          false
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
