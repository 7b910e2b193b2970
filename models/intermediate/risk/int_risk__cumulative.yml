models:
  - name: int_risk__cumulative
    description: |
      One row per portfolio, grid and loss.

      Each grid's distribution function, as far as the grid is exact. A portfolio with nothing at risk has
      one outcome.
    data_tests:
      - unique_key:
          name: int_risk__cumulative_key
          arguments:
            columns: [portfolio, grid_id, loss_brl]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: grid_id
        description: '{{ doc("grid_id") }}'
      - name: loss_unit_brl
        description: '{{ doc("loss_unit_brl") }}'
      - name: is_csfb
        description: '{{ doc("is_csfb") }}'
      - name: loss_brl
        description: The loss, without loans already in default, in reais.
      - name: probability
        description: '{{ doc("probability") }}'
      - name: cumulative_probability
        description: '{{ doc("cumulative_probability") }}'
      - name: cumulative_loss_brl
        description: The part of the expected loss that comes from losses up to this one, in reais.
