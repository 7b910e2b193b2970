models:
  - name: int_decomposition__shares
    description: One row per year, method, institution and segment.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: default_share, description: Share of the total's default cost by arrears.}
      - {name: margin_share, description: Share of the total's margin over five years.}

unit_tests:
  - name: margin_shares_cover_five_years
    model: int_decomposition__shares
    description: 2018 has (2 + 8) / (10 + 10); 2013 is outside its window.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,segment,months,mean_balance_brl,interest_brl,iof_brl,funding_brl
          2013,public,total,12,100,10,0,0
          2013,public,pf,12,50,9,0,0
          2014,public,total,12,100,15,1,4
          2014,public,pf,12,50,3,0,1
          2018,public,total,12,100,10,0,0
          2018,public,pf,12,25,8,0,0
      - {input: ref('int_decomposition__segment_parts'), rows: []}
    expect:
      format: csv
      rows: |
        year,segment,balance_share,margin_share
        2013,total,1,1
        2013,pf,0.5,0.9
        2014,total,1,1
        2014,pf,0.5,0.55
        2018,total,1,1
        2018,pf,0.25,0.5

  - name: a_cell_that_loses_bears_no_cost
    model: int_decomposition__shares
    description: Free credit makes 12 and earmarked loses 2, so free credit bears everything, on the total's 10.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,segment,is_additive,months,interest_brl,iof_brl,funding_brl
          2018,public,total,true,12,15,0,5
          2018,public,free_pf,true,12,13,0,1
          2018,public,earmarked_pf,true,12,2,0,4
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          total,free_pf
          total,earmarked_pf
          free_pf,free_pf
          earmarked_pf,earmarked_pf
    expect:
      format: csv
      rows: |
        segment,margin_brl,margin_share
        total,10,1
        free_pf,10,1
        earmarked_pf,0,0

  - name: a_cell_that_loses_money_bears_no_cost
    model: int_decomposition__shares
    description: PF makes 30 and PJ loses 10, so PF bears the total's 20. Defaults are 1 and 3.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,months,is_additive,interest_brl,iof_brl,funding_brl,default_brl
          2020,public,all,total,12,true,60,0,40,4
          2020,public,all,pf,12,true,40,0,10,1
          2020,public,all,pj,12,true,20,0,30,3
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          total,pf
          total,pj
          pf,pf
          pj,pj
    expect:
      format: csv
      rows: |
        segment,margin_brl,default_share,margin_share
        total,20,1,1
        pf,20,0.25,1
        pj,0,0.75,0

  - name: each_icc_shares_out_its_own_margins
    model: int_decomposition__shares
    description: >
      The cells' margins are one to three for a's `contract` of 2020, and equal in its next year, its other method and
      lender b.
    overrides: {vars: {decomposition_margin_years: 1}}
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,months,is_additive,interest_brl,iof_brl,funding_brl
          2020,contract,a,total,12,true,4,0,0
          2020,contract,a,x,12,true,1,0,0
          2020,contract,a,y,12,true,3,0,0
          2021,contract,a,total,12,true,4,0,0
          2021,contract,a,x,12,true,2,0,0
          2021,contract,a,y,12,true,2,0,0
          2020,official,a,total,12,true,4,0,0
          2020,official,a,x,12,true,2,0,0
          2020,official,a,y,12,true,2,0,0
          2020,contract,b,total,12,true,4,0,0
          2020,contract,b,x,12,true,2,0,0
          2020,contract,b,y,12,true,2,0,0
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          total,x
          total,y
          x,x
          y,y
    expect:
      format: csv
      rows: |
        year,method,institution,segment,margin_share
        2020,contract,a,total,1
        2020,contract,a,x,0.25
        2020,contract,a,y,0.75
        2021,contract,a,total,1
        2021,contract,a,x,0.5
        2021,contract,a,y,0.5
        2020,official,a,total,1
        2020,official,a,x,0.5
        2020,official,a,y,0.5
        2020,contract,b,total,1
        2020,contract,b,x,0.5
        2020,contract,b,y,0.5
