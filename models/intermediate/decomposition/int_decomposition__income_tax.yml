models:
  - name: int_decomposition__income_tax
    description: One row per year, method, institution and segment. Amounts are at a yearly pace.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: result_brl, description: 'What remains after every cost and JCP, in reais.'}
      - {name: taxable_brl, description: "The part of the total's taxable profit that falls on the segment, in reais."}

unit_tests:
  - name: a_loss_relieves_the_cells_in_profit
    model: int_decomposition__income_tax
    description: |
      Free credit makes 100 - 7 - 13 = 80 and earmarked loses 20, so 60 is taxed, all of it in free
      credit.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          segment,is_additive,interest_brl,iof_brl,funding_brl,default_cost_brl,administrative_brl,fgc_brl,pis_brl,cofins_brl,jcp_brl,irpj_pct,csll_pct
          total,true,100,1,21,1,1,1,1,1,13,25,20
          free_pf,true,100,1,1,1,1,1,1,1,13,25,20
          earmarked_pf,true,0,0,20,0,0,0,0,0,0,25,20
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
        segment,result_brl,irpj_brl,csll_brl
        total,60,15,12
        free_pf,80,15,12
        earmarked_pf,-20,0,0

  - name: the_range_of_default_moves_the_tax
    model: int_decomposition__income_tax
    description: The result is 2. At the low end it is 3, and at the high end it is a loss.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          interest_brl,iof_brl,funding_brl,default_cost_brl,administrative_brl,fgc_brl,pis_brl,cofins_brl,jcp_brl,default_low_brl,default_high_brl,irpj_pct,csll_pct
          6,0,0,4,0,0,0,0,0,3,7,25,20
      - {input: ref('int_decomposition__segment_parts'), rows: []}
    expect:
      format: csv
      rows: |
        tax_shift_low_brl,tax_shift_high_brl
        0.45,-0.9

  - name: cbs_and_ibs_come_off_the_result
    model: int_decomposition__income_tax
    description: >
      The result is 100 - 20 - 16. Were default 10 lower, CBS and IBS would take 2 of that, and income tax half of the
      other 8.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          segment,interest_brl,iof_brl,funding_brl,default_cost_brl,default_low_brl,administrative_brl,fgc_brl,pis_brl,cofins_brl,cbs_ibs_brl,cbs_ibs_share,jcp_brl,irpj_pct,csll_pct
          total,100,0,0,20,10,0,0,0,0,16,0.2,0,25,25
      - {input: ref('int_decomposition__segment_parts'), rows: []}
    expect:
      format: csv
      rows: |
        result_brl,irpj_brl,tax_shift_low_brl
        64,16,6
