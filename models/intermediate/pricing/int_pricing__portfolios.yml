models:
  - name: int_pricing__portfolios
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]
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
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
    expect:
      format: csv
      rows: |
        provision_cost_brl,pis_cofins_rate,earning_brl,capital_brl
        3.3,0.036,980,0

  - name: a_users_portfolio_at_its_confidence
    model: int_pricing__portfolios
    description: Capital is that of 95%.
    given:
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,irpj_pct,csll_pct
          p,0.95,25,20
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,performing_brl,random_loss_brl
          p,100,2
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl
          p,0.95,8
          p,0.99,12
      - {input: ref('int_pricing__costs'), rows: []}
    expect:
      format: csv
      rows: |
        exposure_brl,capital_brl,income_tax_rate,earning_brl
        100,8,0.45,98

  - name: fees_lower_the_cost
    model: int_pricing__portfolios
    description: Fees of 10 pay 5% of turnover taxes.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,pis_pct,cofins_pct
          p,0.9,1,4
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,admin_cost_brl,fees_brl
          p,10,10
          p,20,0
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence
          p,0.9
      - {input: ref('paper_portfolios'), rows: []}
    expect:
      format: csv
      rows: |
        admin_cost_brl,gross_admin_brl,fees_brl
        20.5,30,10

  - name: a_price_has_the_doubts_of_its_capital_and_its_fallbacks
    model: int_pricing__portfolios
    description: A tape needs no kind of lender.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,institution,is_kind_known,admin_basis,target_basis
          p,0.99,,false,user,user
          a,0.99,a,false,national,paper
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          a
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,flags
          p,0.99,placeholder_scale
          p,0.999,doubtful_var
          a,0.99,
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,placeholder_scale
        a,"unknown_lender_kind, national_admin_cost, no_target"
