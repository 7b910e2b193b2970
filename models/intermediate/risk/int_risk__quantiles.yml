models:
  - name: int_risk__quantiles
    description: One row per portfolio and confidence.
    config:
      meta: {grain: [portfolio, confidence]}
    data_tests: [grain]
    columns:
      - {name: is_shared, description: Whether this is the confidence of the contributions.}
      - {name: units, description: "The VaR's point on its grid, in loss units."}
      - {name: tail_share, description: Share of the probability at the VaR that belongs to the tail.}

unit_tests:
  - name: var_shortfall_and_capital
    model: int_risk__quantiles
    description: Losses of 0, 100 and 200 have chances of 60%, 30% and 10%. The worst fifth averages 150. Interpolating,
      80% is two thirds of the way to 100.
    overrides:
      vars:
        creditrisk_confidences: [0.8]
        creditrisk_contribution_confidence: 0.8
    given:
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,is_csfb,loss_unit_brl,loss_brl,probability,cumulative_probability,cumulative_loss_brl
          p,false,100,0,0.6,0.6,0
          p,false,100,100,0.3,0.9,30
          p,false,100,200,0.1,1,50
          csfb,true,100,100,0.3,0.9,30
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,random_loss_brl
          p,50
          csfb,50
      - {input: ref('stg_pricing__assumptions'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,random_var_brl,random_shortfall_brl,economic_capital_brl
        p,100,150,50
        csfb,66.666667,150,16.666667
  - name: each_portfolio_has_its_own_confidence
    model: int_risk__quantiles
    description: Only p is priced at 95%. A modality's row sets none.
    overrides: {vars: {creditrisk_confidences: [0.8], creditrisk_contribution_confidence: 0.8}}
    given:
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,is_csfb,loss_unit_brl,loss_brl,probability,cumulative_probability
          p,false,100,100,0.9,0.9
          p,false,100,200,0.1,1
          q,false,100,300,1,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          q
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,confidence
          p,,0.95
          q,m,0.5
    expect:
      format: csv
      rows: |
        portfolio,confidence,random_var_brl
        p,0.8,100
        p,0.95,200
        q,0.8,300
