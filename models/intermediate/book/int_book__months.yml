models:
  - name: int_book__months
    description: One row per month and lender whose 3040 has any exposure.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: a_past_month_has_the_lenders_own_name
    model: int_book__months
    description: >
      Earning 40 after a loss of 10 and costs of 10 leaves 20, and half of that after tax, on a capital of 100.
      Modalities and tapes have no history.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,institution,scope,filed_month,confidence,expected_loss_brl,admin_cost_brl,provision_cost_brl,capital_brl,pis_cofins_rate,cbs_ibs_rate,income_tax_rate
          old,l,all,2025-01-01,0.95,10,8,2,100,0,0,0.5
          part,l,m,2025-01-01,0.95,10,8,2,100,0,0,0.5
          tape,,all,,0.95,10,8,2,100,0,0,0.5
      - input: ref('int_pricing__earnings')
        format: csv
        rows: |
          portfolio,contracted_brl
          old,40
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl
          old,0.95,100
          old,0.99,150
          part,0.95,1
          tape,0.95,1
    expect:
      format: csv
      rows: |
        portfolio,book_key,economic_capital_brl,achieved_raroc_pct
        3040:l:all,old,100,10
