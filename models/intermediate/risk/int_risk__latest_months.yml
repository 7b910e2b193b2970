models:
  - name: int_risk__latest_months
    description: One row per lender with a 3040.
    config:
      meta: {grain: [institution]}
    columns:
      - {name: natures, description: 'The natures of its loans, with semicolons between them.'}
