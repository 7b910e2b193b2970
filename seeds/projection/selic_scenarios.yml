seeds:
  - name: selic_scenarios
    description: One row per step of a Selic scenario. Each holds until the next.
    config:
      column_types: {scenario: varchar, months_ahead: integer, change_pp: double}
      meta: {grain: [scenario, months_ahead]}
    data_tests: [grain]
    columns:
      - {name: change_pp, description: "Selic's change from the origin's, p.p."}
