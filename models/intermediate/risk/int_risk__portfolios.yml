models:
  - name: int_risk__portfolios
    description: |
      One row per portfolio.

      Each portfolio's totals, and where its figures came from. The 1997 examples take a hundredth of the largest
      exposure, rounded up, as the loss unit.
    data_tests:
      - unique_key:
          name: int_risk__portfolios_key
          arguments:
            columns: [portfolio]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: performing_brl
        description: The exposure that is not in default, R$.
      - name: guarantees_brl
        description: The part of the exposure that is guarantees given, after conversion factors, R$.
      - name: undrawn_brl
        description: The part of the exposure that is undrawn limits, after conversion factors, R$.
      - name: certain_loss_brl
        description: '{{ doc("certain_loss_brl") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: pd_basis
        description: 'Where the pd came from: `tape`, `user`, `observed` or `placeholder`. Several are joined by commas.'
      - name: lgd_basis
        description: 'Where the lgd came from: `tape`, `user` or `placeholder`, which is a total loss unless the seed
          was edited.'
      - name: placeholder_share
        description: Share of the performing exposure whose pd is the seed's placeholder.
      - name: csfb_unit_brl
        description: The loss unit under the csfb convention; otherwise NULL.
