models:
  - name: int_quotes__terms
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: own_figures_then_the_portfolios_then_the_law
    model: int_quotes__terms
    description: >
      Quote a is a company's, on the day after IOF rose. Quote b takes its rating's and its portfolio's figures, and its
      housing loan is exempt.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          modality_key,reference_month,rate_pct_aa
          e_pf.home,2025-04-01,9
          e_pf.home,2025-05-01,
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,pis_pct,cofins_pct,irpj_pct,csll_pct
          2025-05-01,bank,1,4,25,20
          2025-05-01,non_bank,9,9,9,9
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,target_raroc_pct,confidence,cofins_pct,funding_basis,funding_pct_aa
          p,20,0.99,2,user,12
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,lgd,pd_basis,lgd_basis
          R,any,0.02,0.4,user,user
          R,m,0.5,0.5,user,user
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2025-04-01,10
          selic,2025-06-01,15
          cdi,2025-05-01,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality,segment,is_iof_exempt
          e_pf.home,home,e_pf,true
          e_pj.home,home,e_pj,false
      - input: ref('paper_portfolios')
      - input: ref('pricing_assumptions')
      - input: ref('statutory_rates')
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,date,borrower,pd,rating,portfolio,modality,running_cost_pct_aa,provision_pct,csll_pct
          a,2025-05-24,pj,0.03,,,,2,1,9
          b,2025-05-01,,,R,p,Home,,,
    expect:
      format: csv
      rows: |
        quote,pd,lgd,running_cost_pct_aa,target_raroc_pct,confidence,pis_cofins_rate,income_tax_rate,user_pct_aa,iof_flat_pct,iof_pct_ad,market_rate_pct_aa,flags
        a,0.03,1,3.1,10,0.95,0.05,0.34,,0.95,0.0082,,[no_lgd]
        b,0.02,0.4,0,20,0.99,0.03,0.45,12,0,0,9,[no_costs]
  - name: companies_paid_half_the_daily_iof_of_people
    model: int_quotes__terms
    description: In 2024 the law had 0.0041% a day for companies and 0.0082% for people.
    given:
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_lenders__tax_rates'), rows: []}
      - {input: ref('int_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('modalities'), rows: []}
      - input: ref('paper_portfolios')
      - input: ref('pricing_assumptions')
      - input: ref('statutory_rates')
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,date,borrower
          a,2024-06-03,pj
          b,2024-06-03,pf
    expect:
      format: csv
      rows: |
        quote,iof_pct_ad,iof_flat_pct
        a,0.0041,0.38
        b,0.0082,0.38
