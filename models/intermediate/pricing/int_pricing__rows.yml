models:
  - name: int_pricing__rows
    description: One row per row of loan_prices.
    config:
      meta: {grain: [portfolio, obligor, rating, modality_key], nullable: [obligor, rating, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: capital_by_variance_and_costs_by_balance
    model: int_pricing__rows
    description: Costs of 12 less 90% of fees of 10, and a provision of 4, on 400.
    given:
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,performing_brl,admin_cost_brl,fees_brl
          p,400,12,10
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,capital_brl,exposure_brl,provision_cost_brl,pis_cofins_rate
          p,100,400,4,0.1
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,obligor,performing_brl,variance
          p,x,100,1
          p,y,300,3
          p,z,0,0
      - {input: ref('int_pricing__capital_keys'), rows: []}
    expect:
      format: csv
      rows: |
        obligor,capital_brl,cost_share
        x,25,0.0175
        y,75,0.0175

  - name: regulatory_capital_follows_its_keys
    model: int_pricing__rows
    description: The keys are 3 to 1, and the variances the other way.
    given:
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,performing_brl,admin_cost_brl,fees_brl
          p,400,12,10
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,capital_brl,exposure_brl,provision_cost_brl,pis_cofins_rate,cbs_ibs_rate
          p,100,400,4,0,0.25
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,obligor,performing_brl,variance
          p,x,100,1
          p,y,300,3
      - input: ref('int_pricing__capital_keys')
        format: csv
        rows: |
          portfolio,obligor,capital_key
          p,x,30
          p,y,10
    expect:
      format: csv
      rows: |
        obligor,capital_brl,admin_share,cost_share
        x,75,0.03,0.02
        y,25,0.03,0.02
