models:
  - name: int_risk__portfolios
    description: |
      One row per portfolio.

      Each portfolio's totals. The 1997 examples take a hundredth of the largest exposure, rounded up, as
      the loss unit.
    data_tests:
      - unique_key:
          name: int_risk__portfolios_key
          arguments:
            columns: [portfolio]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: certain_loss_brl
        description: '{{ doc("certain_loss_brl") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: csfb_unit_brl
        description: The loss unit under the csfb convention; otherwise NULL.
