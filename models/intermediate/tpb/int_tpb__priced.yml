models:
  - name: int_tpb__priced
    description: One row per candidate concession. It holds borrowers' identifiers.
    config:
      meta: {grain: [document_id, position]}
    data_tests: [grain]

unit_tests:
  - name: cdi_loans_are_priced_on_their_day_and_term
    model: int_tpb__priced
    description: |
      10 + 2. Half of a daily 0.1% is 1.0005^252 - 1. The last two have no curve for their day, and no
      percentage.
    given:
      - input: ref('int_tpb__concessions')
        format: csv
        rows: |
          position,reference_month,index_code,index_percent,fixed_pct_aa,granted_on,matures_on,granted_brl
          1,2018-03-01,11,0,15,2018-03-01,2018-04-10,1
          2,2018-03-01,31,100,2,2018-03-01,2018-04-10,1
          3,2018-03-01,31,50,0,2018-03-01,2018-04-20,1
          4,2018-03-01,31,100,2,2018-03-20,2018-04-29,1
          5,2018-03-01,31,,2,2018-03-01,2018-04-10,1
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,prefixed_index,cdi_index
          2018-03-01,11,31
      - input: ref('swap_curve_days')
        format: csv
        rows: |
          calendar_date,curve_date
          2018-03-01,2018-03-01
      - input: ref('swap_curve')
        format: csv
        rows: |
          curve_date,calendar_days,rate_pct_aa
          2018-03-01,40,10
          2018-03-01,50,28.643404438
      - {input: ref('int_tpb__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        position,rate_pct_aa,removed_by
        1,15,
        2,12,
        3,13.424645,
        4,,no_curve
        5,,incomplete

  - name: compounding_the_fixed_part_is_an_option
    model: int_tpb__priced
    description: 1.10 x 1.02.
    overrides:
      vars: {tpb_compound_cdi: true}
    given:
      - input: ref('int_tpb__concessions')
        format: csv
        rows: |
          reference_month,index_code,index_percent,fixed_pct_aa,granted_on,matures_on,granted_brl
          2018-03-01,31,100,2,2018-03-01,2018-04-10,1
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,prefixed_index,cdi_index
          2018-03-01,11,31
      - input: ref('swap_curve_days')
        format: csv
        rows: |
          calendar_date,curve_date
          2018-03-01,2018-03-01
      - input: ref('swap_curve')
        format: csv
        rows: |
          curve_date,calendar_days,rate_pct_aa
          2018-03-01,40,10
      - {input: ref('int_tpb__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        rate_pct_aa
        12.2

  - name: lenders_and_the_floor_at_their_boundaries
    model: int_tpb__priced
    description: The floor must be exceeded. An unknown lender is let in.
    given:
      - input: ref('int_tpb__concessions')
        format: csv
        rows: |
          position,reference_month,institution,largest_portfolio_brl,index_code,fixed_pct_aa,granted_brl
          1,2018-03-01,bank,1000.01,11,10,1
          2,2018-03-01,bank,1000,11,10,1
          3,2018-03-01,coop,5000,11,10,1
          4,2018-03-01,cars,5000,11,10,1
          5,2018-03-01,unknown,5000,11,10,1
          6,2018-03-01,bank,5000,32,10,1
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,floor_brl,macro_segments,prefixed_index,cdi_index
          2018-03-01,1000,b1 b2 b4,11,31
      - input: ref('int_tpb__lenders')
        format: csv
        rows: |
          reference_month,institution,macro_segment,is_automaker_bank
          2018-03-01,bank,b4,false
          2018-03-01,coop,b3,false
          2018-03-01,cars,b1,true
      - {input: ref('swap_curve'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
    expect:
      format: csv
      rows: |
        position,removed_by
        1,
        2,small_portfolio
        3,lender_segment
        4,automaker_bank
        5,
        6,indexer
