models:
  - name: portfolio_risk
    description: |
      One row per portfolio and confidence.

      VaR is the smallest loss whose distribution function reaches the confidence, and economic capital is
      VaR less the expected loss. Britto and Cerri, equation 4. The csfb convention interpolates between
      grid points. Expected shortfall is VaR plus the mean excess over it, divided by the tail's
      probability.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: portfolio_risk_key
          arguments:
            columns: [portfolio, confidence]
    columns:
      - name: portfolio
        data_type: varchar
        description: '{{ doc("portfolio") }}'
      - name: confidence
        data_type: double
        description: '{{ doc("confidence") }}'
      - name: exposure_brl
        data_type: double
        description: '{{ doc("exposure_brl") }}'
      - name: expected_loss_brl
        data_type: double
        description: '{{ doc("expected_loss_brl") }}'
      - name: loss_sd_brl
        data_type: double
        description: Standard deviation of the loss, before banding, in reais.
      - name: var_brl
        data_type: double
        description: Value at risk, in reais.
      - name: expected_shortfall_brl
        data_type: double
        description: Mean loss in the tail beyond the confidence, in reais.
      - name: economic_capital_brl
        data_type: double
        description: '{{ doc("economic_capital_brl") }}'
      - name: certain_loss_brl
        data_type: double
        description: '{{ doc("certain_loss_brl") }}'
      - name: loss_unit_brl
        data_type: double
        description: '{{ doc("loss_unit_brl") }}'
      - name: banding_error
        data_type: double
        description: '{{ doc("banding_error") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

unit_tests:
  - name: var_shortfall_and_capital
    model: portfolio_risk
    description: |
      Losses of 0, 100 and 200 have chances of 60%, 30% and 10%. The worst fifth averages 150.
      Interpolating, 80% is two thirds of the way to 100.
    overrides:
      vars: {creditrisk_confidences: [0.8], creditrisk_contribution_confidence: 0.8}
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
          portfolio,certain_loss_brl,random_loss_brl
          p,5,50
          csfb,0,50
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,variance
          p,4000
          p,900
          csfb,4900
      - input: ref('stg_inputs__provenance')
        format: csv
        rows: |
          is_synthetic
          false
      - input: ref('int_risk__banding_errors')
        rows: []
      - input: ref('stg_pricing__assumptions')
        rows: []
    expect:
      format: csv
      rows: |
        portfolio,expected_loss_brl,loss_sd_brl,var_brl,expected_shortfall_brl,economic_capital_brl
        p,55,70,105,155,50
        csfb,50,70,66.666667,150,16.666667
