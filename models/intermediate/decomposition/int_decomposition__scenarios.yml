models:
  - name: int_decomposition__scenarios
    description: One row per year, method, lender, segment and what-if.
    config:
      meta: {grain: [year, method, institution, segment, what_if]}
    data_tests: [grain]

unit_tests:
  - name: a_segment_sums_its_cells
    model: int_decomposition__scenarios
    description: >
      Cells a and b save 3 and 1, of which 2 is funding, or at the low end 5 and 1. Segment x is no sum of cells, so a
      what-if that changes part of it gives no row.
    given:
      - input: ref('int_decomposition__what_if_changes')
        format: csv
        rows: |
          what_if,segment,range_end,mean_balance_brl,change_brl,funding_change_brl,is_additive,is_mixed
          s,total,central,400,9,9,true,true
          s,total,low,400,9,9,true,true
          s,a,central,100,-3,-2,true,false
          s,a,low,100,-5,-2,true,false
          s,b,central,300,-1,0,true,false
          s,b,low,300,-1,0,true,false
          s,x,central,50,1,0,false,true
          t,x,central,50,1,0,false,false
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          total,a
          total,b
          x,a
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          segment,component,value_pp,adjusted_icc_pct_aa,flags
          total,funding,8,20,part_year
          total,default,-1,20,part_year
          x,funding,9,30,
      - {input: ref('result_bounds')}
    expect:
      format: csv
      rows: |
        what_if,segment,change_pp,spread_pp,spread_change_pp,low_pp,high_pp,flags
        s,total,-1,12,-0.5,-1.5,-1,"part_year, negative_cost"
        t,x,2,21,2,2,2,
