models:
  - name: raroc_curve
    description: One row per priced portfolio and spread.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, multiple]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: multiple, data_type: double, description: The spread over the required one.}
      - {name: spread_brl, data_type: double, description: 'The spread, in reais a year.'}
      - {name: spread_pct_aa, data_type: double, description: '{{ doc("spread_pct_aa") }}'}
      - {name: raroc_pct, data_type: double, description: 'The RAROC that it earns, %.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: half_to_twice_the_required_spread
    model: raroc_curve
    description: Without costs, half of a spread is kept and earned on a capital of R$50.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,earning_brl,pis_cofins_rate,expected_loss_brl,admin_cost_brl,provision_cost_brl,income_tax_rate,capital_brl
          p,200,0,0,0,0,0.5,50
      - input: ref('loan_pricing')
        format: csv
        rows: |
          portfolio,required_spread_brl
          p,20
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        multiple,spread_pct_aa,raroc_pct
        0.5,5.0,10
        0.55,5.5,11
        0.6,6.0,12
        0.65,6.5,13
        0.7,7.0,14
        0.75,7.5,15
        0.8,8.0,16
        0.85,8.5,17
        0.9,9.0,18
        0.95,9.5,19
        1.0,10.0,20
        1.05,10.5,21
        1.1,11.0,22
        1.15,11.5,23
        1.2,12.0,24
        1.25,12.5,25
        1.3,13.0,26
        1.35,13.5,27
        1.4,14.0,28
        1.45,14.5,29
        1.5,15.0,30
        1.55,15.5,31
        1.6,16.0,32
        1.65,16.5,33
        1.7,17.0,34
        1.75,17.5,35
        1.8,18.0,36
        1.85,18.5,37
        1.9,19.0,38
        1.95,19.5,39
        2.0,20.0,40
