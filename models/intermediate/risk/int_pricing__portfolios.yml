models:
  - name: int_pricing__portfolios
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    columns:
      - {name: capital_brl, description: 'Economic capital, or zero if that is negative, in reais.'}
      - name: earning_brl
        description: The balance less its expected loss, on which the paper quotes spreads, in reais.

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
      - {input: ref('int_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_risk__quantiles'), rows: []}
    expect:
      format: csv
      rows: |
        provision_cost_brl,pis_cofins_rate,earning_brl,capital_brl
        3.3,0.036,980,0
