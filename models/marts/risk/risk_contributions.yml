models:
  - name: risk_contributions
    description: One row per obligor of a tape, or per rating and modality of a 3040 portfolio.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, obligor, rating, modality_key], nullable: [obligor, rating, modality_key]}
    data_tests:
      - grain
      - adds_up:
          name: risk_contributions_contributions_make_the_var
          arguments:
            parts: contribution_brl
            total: var_brl
            per: [portfolio]
            tolerance: 1.0e-06
            rounding_of: expected_loss_brl
      - adds_up:
          name: contributions_make_the_shortfall
          arguments:
            parts: shortfall_contribution_brl
            total: expected_shortfall_brl
            per: [portfolio]
            tolerance: 1.0e-05
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: obligor, data_type: varchar, description: '{{ doc("obligor") }}'}
      - {name: rating, data_type: varchar, description: '{{ doc("rating") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("exposure_modality") }}'}
      - {name: exposure_brl, data_type: double, description: '{{ doc("exposure_brl") }}'}
      - {name: expected_loss_brl, data_type: double, description: '{{ doc("expected_loss_brl") }}'}
      - name: risk_share
        data_type: double
        description: Its share of the variance. Multiply by any confidence's economic capital for its part of that.
      - {name: confidence, data_type: double, description: '{{ doc("confidence") }}'}
      - {name: contribution_brl, data_type: double, description: 'Its part of the VaR, in reais.'}
      - {name: var_brl, data_type: double, description: "The portfolio's VaR, in reais."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: shortfall_contribution_brl
        data_type: double
        description: Its mean loss in the years of the tail, R$. These add up to the expected shortfall.
      - name: expected_shortfall_brl
        data_type: double
        description: Mean loss in the tail beyond the confidence, in reais.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: capital_is_shared_by_variance
    model: risk_contributions
    description: A fifth and four fifths of 100.
    given:
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,obligor,certain_loss_brl,random_loss_brl,variance
          p,x,0,2,60
          p,y,0,6,240
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl
          p,0.99,100
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        obligor,risk_share,contribution_brl
        x,0.2,22
        y,0.8,86

  - name: a_certain_loss_is_in_every_contribution
    model: risk_contributions
    description: It is 5, beside 2 expected and 9 in the tail.
    given:
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,certain_loss_brl,random_loss_brl,random_shortfall_brl,variance
          p,5,2,9,60
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl
          p,0.99,100
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        expected_loss_brl,contribution_brl,shortfall_contribution_brl
        7,107,14
