models:
  - name: int_risk__portfolios
    description: One row per portfolio.
    config:
      meta: {grain: [portfolio]}
    columns:
      - {name: csfb_unit_brl, description: The loss unit under the csfb convention; otherwise NULL.}
