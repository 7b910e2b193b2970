models:
  - name: int_pricing__portfolios
    description: |
      One row per priced portfolio.

      What each priced portfolio must pay for: the user's performing loans, and the paper's two from their printed
      figures. A provision costs itself and the interest that it forgoes. Britto and Cerri, section 5. Capital is
      never negative.
    data_tests:
      - unique_key:
          name: int_pricing__portfolios_key
          arguments:
            columns: [portfolio]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: confidence
        description: '{{ doc("confidence") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: expected_loss_brl
        description: '{{ doc("expected_loss_brl") }}'
      - name: capital_brl
        description: '{{ doc("capital_brl") }}'
      - name: admin_cost_brl
        description: '{{ doc("admin_cost_brl") }}'
      - name: provision_cost_brl
        description: The provision and its opportunity cost, in reais.
      - name: pis_cofins_rate
        description: PIS plus Cofins, as a fraction of the spread.
      - name: income_tax_rate
        description: IRPJ plus CSLL, as a fraction of profit.
      - name: earning_brl
        description: The balance less its expected loss, on which the paper quotes spreads, in reais.
      - name: target_raroc_pct
        description: '{{ doc("target_raroc_pct") }}'
      - name: spread_pct_aa
        description: '{{ doc("spread_pct_aa") }}'
      - name: funding_pct_aa
        description: The funding rate, % a year.
      - name: on_lending
        description: Whether the portfolio is BNDES on-lending.
      - name: target_basis
        description: 'Where the target came from: `user`, `selic`, or `paper` when there is neither.'
      - name: funding_basis
        description: 'Where funding came from: `user`, the lender''s `own`, `selic` or `paper`.'

unit_tests:
  - name: a_provision_costs_its_interest_too
    model: int_pricing__portfolios
    description: 0.3% of 1,000, and 10% on that.
    given:
      - input: ref('paper_portfolios')
        format: csv
        rows: |
          exposure_brl,expected_loss_brl,economic_capital_brl,provision_pct,opportunity_pct_aa,pis_pct,cofins_pct
          1000,20,-1,0.3,10,0.6,3
      - input: ref('int_pricing__assumptions')
        rows: []
      - input: ref('int_risk__portfolios')
        rows: []
      - input: ref('int_risk__quantiles')
        rows: []
    expect:
      format: csv
      rows: |
        provision_cost_brl,pis_cofins_rate,earning_brl,capital_brl
        3.3,0.036,980,0
