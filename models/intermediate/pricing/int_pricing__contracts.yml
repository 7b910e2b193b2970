models:
  - name: int_pricing__contracts
    description: One row per priced portfolio and performing exposure of a 3040. It holds no identifier.
    config:
      meta: {grain: [portfolio, document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: required_against_earned
    model: int_pricing__contracts
    description: >
      A loss of 10 and capital of 0.1 x 10 x (90 + 10) at 20% after a tax of half, with costs of 30, over 0.8. It earns
      12 x (3.02% - 1%). The other safra has no funding. Of the 100 that it requires, taxes are 20 + 20, and the parts
      are twelfths.
    given:
      - input: ref('int_pricing__funding')
        format: csv
        rows: |
          institution,modality_key,safra_number,index_code,index_percent,currency_code,term_class,index_pct_am,funding_pct_am
          a,m,1,1,1,1,1,2,1
      - input: ref('int_pricing__terms')
        format: csv
        rows: |
          portfolio,institution,is_whole,rating,modality_key,covariance_brl,capital_per_variance,cost_share,target_raroc_pct,income_tax_rate,pis_cofins_rate
          p,a,true,r,m,10,0.1,0.03,20,0.5,0.2
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,modality_key,safra_number,index_code,index_percent,currency_code,term_class,position,rating,performing_brl,pd,lgd,whole_size_brl,modality_size_brl,fixed_pct_aa
          a,m,1,1,1,1,1,1,r,1000,0.02,0.5,90,50,12.68250301
          a,m,2,1,1,1,1,2,r,1000,0.02,0.5,90,50,12
          a,m,2,1,1,1,1,3,r,0,1,0.5,90,50,12
    expect:
      format: csv
      rows: |
        position,capital_brl,required_brl,earned_brl,loss_pct_am,cost_pct_am,capital_pct_am,taxes_pct_am,required_pct_am
        1,100,100,242.4,0.083333,0.25,0.166667,0.333333,1.833333
        2,100,100,,0.083333,0.25,0.166667,0.333333,

  - name: a_contract_takes_its_own_lenders_terms_and_its_currencys_funding
    model: int_pricing__contracts
    description: Lender a's loan is in reais, funded at 1, and its dollar loans at 3. Lender b's terms are not its own.
    given:
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,position,rating,modality_key,performing_brl,safra_number,index_code,index_percent,currency_code,term_class
          a,1,r,m,100,1,11,-1,790,-1
      - input: ref('int_pricing__terms')
        format: csv
        rows: |
          portfolio,institution,rating,modality_key
          p,a,r,m
          q,b,r,m
      - input: ref('int_pricing__funding')
        format: csv
        rows: |
          institution,modality_key,safra_number,index_code,index_percent,currency_code,term_class,funding_pct_am
          a,m,1,11,-1,790,-1,1
          a,m,1,11,-1,220,-1,3
    expect:
      format: csv
      rows: |
        portfolio,funding_pct_am
        p,1

  - name: regulatory_capital_under_cbs_and_ibs
    model: int_pricing__contracts
    description: A loss of 10, and 1.25 times the rest, which is costs of 30 and 20% on 80 after a tax of half.
    given:
      - input: ref('int_pricing__terms')
        format: csv
        rows: |
          portfolio,institution,is_whole,rating,modality_key,covariance_brl,capital_per_variance,capital_per_real,cost_share,admin_share,target_raroc_pct,income_tax_rate,pis_cofins_rate,cbs_ibs_rate
          p,a,true,r,m,0,0,0.08,0.03,0.03,20,0.5,0,0.25
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,modality_key,position,rating,performing_brl,pd,lgd,whole_size_brl
          a,m,1,r,1000,0.02,0.5,90
      - {input: ref('int_pricing__funding'), rows: []}
    expect:
      format: csv
      rows: |
        capital_brl,required_brl
        80,87.5
