models:
  - name: loss_distribution
    description: One row per portfolio and loss that has any chance.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, loss_brl]}
    data_tests:
      - grain
      - adds_up:
          name: loss_distribution_probabilities_make_one
          arguments:
            parts: probability
            total: '1'
            per: [portfolio]
            tolerance: 1.0e-06
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: loss_brl, data_type: double, description: 'The loss, in reais.'}
      - {name: probability, data_type: double, description: Probability of this loss.}
      - {name: cumulative_probability, data_type: double, description: Probability of this loss or less.}
      - {name: loss_unit_brl, data_type: double, description: '{{ doc("loss_unit_brl") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_fine_grid_comes_first
    model: loss_distribution
    description: The fine grid holds 90%, and the coarse one the giant. A certain loss of 5 shifts both.
    given:
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,grid_id,loss_brl,cumulative_probability
          p,1,0,0.5
          p,1,10,0.9
          p,2,0,0.9
          p,2,1000,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,certain_loss_brl
          p,5
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
    expect:
      format: csv
      rows: |
        loss_brl,probability
        5,0.5
        15,0.4
        1005,0.1
