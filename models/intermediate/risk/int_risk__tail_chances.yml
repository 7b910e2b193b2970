models:
  - name: int_risk__tail_chances
    description: One row per band of the grid that holds a portfolio's VaR. Haaf and Tasche, "Credit portfolio measurements"
      (2002).
    data_tests:
      - unique_key:
          name: int_risk__tail_chances_key
          arguments:
            columns: [grid_id, sector, band]
    columns:
      - name: grid_id
        description: '{{ doc("grid_id") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: band
        description: Loss on default, in loss units.
      - name: tail_chance
        description: Chance that the loss is in the tail, given a default in this band.
