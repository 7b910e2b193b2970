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
      Quote a runs at 2% plus a provision of 1% that forgoes Selic's 10%, and has its own CSLL. Quote b takes its
      portfolio's target, confidence, Cofins and funding.
    given:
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
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2025-04-01,10
          selic,2025-06-01,15
          cdi,2025-05-01,1
      - input: ref('paper_portfolios')
      - input: ref('pricing_assumptions')
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,portfolio,running_cost_pct_aa,provision_pct,csll_pct,flags
          a,2025-05-24,,2,1,9,[no_lgd]
          b,2025-05-01,p,,,,[]
    expect:
      format: csv
      rows: |
        quote,running_cost_pct_aa,target_raroc_pct,confidence,pis_cofins_rate,income_tax_rate,user_pct_aa,flags
        a,3.1,10,0.95,0.05,0.34,,[no_lgd]
        b,0,20,0.99,0.03,0.45,12,[no_costs]
