models:
  - name: int_risk__tail_chances
    description: >
      One row per band of the grid that holds a portfolio's VaR. Haaf and Tasche, "Credit portfolio measurements"
      (2002).
    config:
      meta: {grain: [grid_id, sector, band]}
    data_tests: [grain]
    columns:
      - {name: tail_chance, description: 'Chance that the loss is in the tail, given a default in this band.'}
