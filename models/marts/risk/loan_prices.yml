models:
  - name: loan_prices
    description: One row per priced portfolio and performing obligor of a tape, or rating and modality of a 3040.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: loan_prices_key
          arguments:
            columns: [portfolio, obligor, rating, modality_key]
            nullable: [obligor, rating, modality_key]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: obligor, data_type: varchar, description: 'The obligor, as the tape names it. May be confidential.'}
      - {name: rating, data_type: varchar, description: '{{ doc("rating") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - {name: exposure_brl, data_type: double, description: 'The performing exposure, R$.'}
      - {name: expected_loss_brl, data_type: double, description: '{{ doc("expected_loss_brl") }}'}
      - {name: economic_capital_brl, data_type: double, description: "Its share of the portfolio's capital, R$."}
      - name: required_spread_brl
        data_type: double
        description: The spread that it must earn in a year, R$. These add up to the portfolio's.
      - name: required_spread_pct_aa
        data_type: double
        description: That spread over the exposure less its expected loss, % a year.
      - name: contracted_rate_pct_aa
        data_type: double
        description: The rate of a 3040's performing loans, % a year.
      - name: contracted_spread_pct_aa
        data_type: double
        description: That rate less its funding, p.p. It is NULL without the curves of the loans' months.
      - name: surplus_pp
        data_type: double
        description: Contracted spread less required spread. Below zero, the business does not pay for its risk.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}

unit_tests:
  - name: the_prices_add_up_to_the_portfolios
    model: loan_prices
    description: 'x pays (10% x 25 / 0.5 + 5 + 4) / 0.8, and y (10% x 75 / 0.5 + 15 + 4) / 0.8: 60 in all.'
    given:
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,obligor,performing_brl,random_loss_brl,variance
          p,x,500,5,1
          p,y,500,15,3
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,capital_brl,admin_cost_brl,provision_cost_brl,pis_cofins_rate,income_tax_rate,target_raroc_pct
          p,1000,100,5,3,0.2,0.5,10
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_pricing__contracted'), rows: []}
    expect:
      format: csv
      rows: |
        obligor,required_spread_brl
        x,17.5
        y,42.5
