models:
  - name: loan_pricing_statement
    description: One row per priced portfolio and line.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, item]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: item_order, data_type: bigint, description: '{{ doc("item_order") }}'}
      - name: item
        data_type: varchar
        description: >
          `spread`, `expected_loss`, `administrative` (less fees), `provision`, `pis_cofins`, `cbs_ibs` (from 2027),
          `pretax_profit`,
          `income_tax` or `net_profit`.
      - {name: amount_brl, data_type: double, description: 'The line, in reais a year. Costs are positive.'}
      - name: share_of_spread
        data_type: double
        description: 'The vertical analysis: its share of the spread, as a fraction.'
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_statement_runs_from_spread_to_net_profit
    model: loan_pricing_statement
    description: 60 less 20, 5, 3 and 12 leaves 20, of which half is tax.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,expected_loss_brl,admin_cost_brl,provision_cost_brl,pis_cofins_rate,income_tax_rate
          p,20,5,3,0.2,0.5
      - input: ref('loan_pricing')
        format: csv
        rows: |
          portfolio,required_spread_brl
          p,60
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        item,amount_brl,share_of_spread
        spread,60,1
        expected_loss,20,0.333333
        administrative,5,0.083333
        provision,3,0.05
        pis_cofins,12,0.2
        pretax_profit,20,0.333333
        income_tax,10,0.166667
        net_profit,10,0.166667

  - name: cbs_and_ibs_have_a_line_of_their_own
    model: loan_pricing_statement
    description: At 25%, they take a fifth of 55 less the loss of 20.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,expected_loss_brl,deductible_brl,admin_cost_brl,provision_cost_brl,pis_cofins_rate,cbs_ibs_rate,income_tax_rate
          p,20,20,5,3,0,0.25,0.5
      - input: ref('loan_pricing')
        format: csv
        rows: |
          portfolio,required_spread_brl
          p,55
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        item,amount_brl
        spread,55
        expected_loss,20
        administrative,5
        provision,3
        pis_cofins,0
        cbs_ibs,7
        pretax_profit,20
        income_tax,10
        net_profit,10
