models:
  - name: int_risk__cumulative
    description: One row per portfolio, grid and loss.
    config:
      meta: {grain: [portfolio, grid_id, loss_brl]}
    data_tests: [grain]
    columns:
      - {name: is_csfb, description: Whether the conventions of the 1997 examples apply.}
      - {name: loss_brl, description: 'The loss, without loans already in default, in reais.'}
      - name: cumulative_loss_brl
        description: The part of the expected loss that comes from losses up to this one, in reais.

unit_tests:
  - name: running_sums_as_far_as_the_grid_is_exact
    model: int_risk__cumulative
    description: The unit is 10, and the grid is exact below 25. Portfolio q has nothing at risk.
    given:
      - input: ref('int_risk__probabilities')
        format: csv
        rows: |
          grid_id,units,probability
          1,0,0.5
          1,2,0.3
          1,3,0.2
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,portfolio,loss_unit_brl,valid_below_brl
          1,p,10,25
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,random_loss_brl
          p,12
          q,0
    expect:
      format: csv
      rows: |
        portfolio,grid_id,loss_brl,cumulative_probability,cumulative_loss_brl
        p,1,0,0.5,0
        p,1,20,0.8,6
        q,0,0,1,0
