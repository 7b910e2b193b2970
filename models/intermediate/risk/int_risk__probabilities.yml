models:
  - name: int_risk__probabilities
    description: |
      One row per grid and loss that has any chance. Britto and Cerri, equations 1 to 3, with the gamma
      sectors of CreditRisk+ (1997). Each distribution is checked against its analytic mass, mean and
      variance.
    data_tests:
      - unique_key:
          name: int_risk__probabilities_key
          arguments:
            columns: [grid_id, units]
    columns:
      - name: grid_id
        description: '{{ doc("grid_id") }}'
      - name: units
        description: The loss, in loss units.
      - name: probability
        description: '{{ doc("probability") }}'
