models:
  - name: int_stress__losses
    description: One row per stressed portfolio and stress.
    config:
      meta: {grain: [portfolio, stress]}
    data_tests: [grain]

unit_tests:
  - name: capital_is_the_stressed_var_less_its_mean
    model: int_stress__losses
    description: >
      At the price's 95%, the VaR is 10 units of 10, and capital is 100 - 20. The year's loss leaves out the 5 already
      lost.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,confidence,exposure_brl,admin_cost_brl,provision_cost_brl,target_raroc_pct,income_tax_rate,pis_cofins_rate
          p,0.95,1000,10,4,20,0.5,0.2
      - input: ref('int_stress__exposures')
        format: csv
        rows: |
          portfolio,stress,certain_loss_brl,new_loss_brl,random_loss_brl
          p,s,5,30,20
      - input: ref('int_stress__grids')
        format: csv
        rows: |
          grid_id,portfolio,stress,loss_unit_brl
          1,p,s,10
      - input: ref('int_stress__probabilities')
        format: csv
        rows: |
          grid_id,units,probability
          1,0,0.9
          1,10,0.05
          1,20,0.05
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,expected_loss_brl,certain_loss_brl,economic_capital_brl
          p,0.95,15,5,40
          p,0.99,15,5,90
    expect:
      format: csv
      rows: |
        stress,confidence,expected_loss_brl,economic_capital_brl,year_loss_brl
        s,0.95,55,80,50
        none,0.95,15,40,10

  - name: each_portfolio_and_stress_has_its_own_var
    model: int_stress__losses
    description: >
      Portfolio p is priced at 50%, where its VaRs are 10 and 30. Portfolio q is not priced, and at 99% its VaR is 70.
    given:
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,expected_loss_brl,certain_loss_brl,economic_capital_brl
          p,0.5,0,0,1
          q,0.99,0,0,2
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,confidence
          p,0.5
      - input: ref('int_stress__exposures')
        format: csv
        rows: |
          portfolio,stress,certain_loss_brl,new_loss_brl,random_loss_brl
          p,s,0,0,0
          p,t,0,0,0
          q,s,0,0,0
      - input: ref('int_stress__grids')
        format: csv
        rows: |
          grid_id,portfolio,stress,loss_unit_brl
          1,p,s,10
          2,p,t,10
          3,q,s,10
      - input: ref('int_stress__probabilities')
        format: csv
        rows: |
          grid_id,units,probability
          1,1,1
          2,3,1
          3,5,0.5
          3,7,0.5
    expect:
      format: csv
      rows: |
        portfolio,stress,economic_capital_brl
        p,s,10
        p,t,30
        q,s,70
        p,none,1
        q,none,2
