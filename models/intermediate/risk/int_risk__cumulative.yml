models:
  - name: int_risk__cumulative
    description: One row per portfolio, grid and loss.
    config:
      meta: {grain: [portfolio, grid_id, loss_brl]}
    columns:
      - {name: is_csfb, description: Whether the conventions of the 1997 examples apply.}
      - {name: loss_brl, description: 'The loss, without loans already in default, in reais.'}
      - name: cumulative_loss_brl
        description: The part of the expected loss that comes from losses up to this one, in reais.
