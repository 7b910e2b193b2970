seeds:
  - name: selic_scenarios
    description: One row per step of a Selic scenario. Each holds until the next.
    config:
      column_types:
        scenario: varchar
        months_ahead: integer
        change_pp: double
    data_tests:
      - unique_key:
          name: selic_scenarios_key
          arguments:
            columns: [scenario, months_ahead]
    columns:
      - name: scenario
        description: The scenario's name.
      - name: months_ahead
        description: Months after the projection's origin.
      - name: change_pp
        description: Selic's change from the origin's, p.p.
