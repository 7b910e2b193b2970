models:
  - name: portfolio_stress
    description: One row per stress and tape, whole 3040 or priced portfolio.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, stress]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: The portfolio.}
      - {name: stress, data_type: varchar, description: "none, a row of the stresses seed, or the user's."}
      - {name: confidence, data_type: double, description: The capital's confidence.}
      - {name: expected_loss_brl, data_type: double, description: 'Expected loss, loans in default included.'}
      - {name: economic_capital_brl, data_type: double, description: VaR less the expected loss.}
      - name: required_spread_pct_aa
        data_type: double
        description: >
          The spread that earns the target, in percent a year of the performing balance less its stressed loss. It is
          NULL for a tape that is not priced.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_price_pays_for_the_stress
    model: portfolio_stress
    description: The spread is (20% x 80 / 0.5 + 50 + 10 + 4) / 0.8 on 950. Portfolio q is not priced.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,confidence,exposure_brl,admin_cost_brl,provision_cost_brl,target_raroc_pct,income_tax_rate,pis_cofins_rate
          p,0.95,1000,10,4,20,0.5,0.2
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_stress__losses')
        format: csv
        rows: |
          portfolio,stress,expected_loss_brl,economic_capital_brl,year_loss_brl
          p,s,55,80,50
          p,none,15,40,10
          q,s,1,2,1
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,stress,expected_loss_brl,economic_capital_brl,required_spread_pct_aa
        p,s,55,80,12.631579
        p,none,15,40,5.050505
        q,s,1,2,

  - name: a_stress_has_the_doubts_of_the_risk_and_the_price
    model: portfolio_stress
    description: Portfolio q is not priced.
    given:
      - input: ref('int_stress__losses')
        format: csv
        rows: |
          portfolio,confidence
          p,0.99
          q,0.99
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,flags,rates_from_memory
          p,no_target,cofins_pct
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,flags
          q,0.99,placeholder_scale
          q,0.999,doubtful_var
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,"no_target, rates_from_memory"
        q,placeholder_scale

  - name: a_total_loss_has_no_spread
    model: portfolio_stress
    description: What the loss leaves of 100 is only the rounding of a sum. Half of it needs 50 on the 50 that remain.
    given:
      - input: ref('int_stress__losses')
        format: csv
        rows: |
          portfolio,stress,year_loss_brl,economic_capital_brl
          p,all,99.99999999999,0
          p,half,50,0
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,admin_cost_brl,provision_cost_brl,target_raroc_pct,income_tax_rate,pis_cofins_rate
          p,100,0,0,0,0,0
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        stress,required_spread_pct_aa,flags
        all,,total_loss
        half,100,

  - name: regulatory_capital_is_not_stressed
    model: portfolio_stress
    description: >
      The spread is 50 + 1.25 x (20% x capital / 0.5 + 10), on 950. Capital is 60 in p, and the stressed 80 in q.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,admin_cost_brl,provision_cost_brl,target_raroc_pct,income_tax_rate,pis_cofins_rate,cbs_ibs_rate,capital_basis,irb_capital_brl,standardised_capital_brl
          p,1000,10,0,20,0.5,0,0.25,standardised,30,60
          q,1000,10,0,20,0.5,0,0.25,greatest,30,60
      - input: ref('int_stress__losses')
        format: csv
        rows: |
          portfolio,stress,economic_capital_brl,year_loss_brl
          p,s,80,50
          q,s,80,50
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,required_spread_pct_aa
        p,9.736842
        q,10.789474
