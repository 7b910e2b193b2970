models:
  - name: int_behaviour__counts
    description: One row per month, lender and modality, with `all` for a lender's modalities and for the lenders.
    config:
      meta: {grain: [reference_month, institution, modality_key], nullable: [reference_month]}
    data_tests: [grain]

unit_tests:
  - name: each_month_knows_only_its_past
    model: int_behaviour__counts
    description: >
      February saw 100 performing loans, of which 2 defaulted and 5 left early; the missing and the sold are no
      prepayments. April follows a gap, so its moves are no rates, but by then one default has lost 6 of its 10.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
          l,2025-04-01,2025-02-01,false
      - input: ref('int_behaviour__moves')
        format: csv
        rows: |
          institution,reference_month,modality_key,from_state,to_state,was_default,is_default,is_renegotiation,exit_kind,loans
          l,2025-02-01,m,current,current,false,false,false,,92
          l,2025-02-01,m,61-90,over_90,false,true,false,,2
          l,2025-02-01,m,current,exit,false,false,false,prepaid,4
          l,2025-02-01,m,current,exit,false,false,false,ported,1
          l,2025-02-01,m,current,exit,false,false,false,sold,1
          l,2025-02-01,m,current,missing,false,false,false,,7
          l,2025-02-01,m,over_90,over_90,true,true,false,,3
          l,2025-04-01,m,current,over_90,false,true,false,,9
      - input: ref('int_behaviour__defaults')
        format: csv
        rows: |
          institution,reference_month,until_month,modality_key,default_brl,lost_brl,outcome
          l,2025-02-01,2025-04-01,m,10,0,open
          l,2025-04-01,,m,10,6,written_off
          l,2025-02-01,,m,20,0,open
    expect:
      format: csv
      rows: |
        reference_month,institution,modality_key,performing_months,defaults,current_months,prepayments,open_brl,ended_defaults,lost_brl,lost_squares,cross_products,ended_squares
        2025-02-01,l,m,100,2,98,5,30,0,0,0,0,0
        2025-02-01,l,all,100,2,98,5,30,0,0,0,0,0
        2025-04-01,l,m,100,2,98,5,20,1,6,36,60,100
        2025-04-01,l,all,100,2,98,5,20,1,6,36,60,100
        ,all,m,100,2,98,5,20,1,6,36,60,100
        ,all,all,100,2,98,5,20,1,6,36,60,100
