models:
  - name: int_projection__paths
    description: |
      One row per scenario, origin and month ahead. The backtest has no scenario.

      Selic around each origin, a month with both BCB's ICC and `public`. The last origin takes the scenarios; the
      user's replace the seed's of the same name, and hold the origin's Selic until their first row. Every origin
      takes Selic's real path, for the backtest. In a scenario, months before the origin that Selic lacks hold its
      last figure.
    data_tests:
      - unique_key:
          name: int_projection__paths_key
          arguments:
            columns: [scenario, origin_month, months_ahead]
            nullable: [scenario]
    columns:
      - name: scenario
        description: The scenario's name, or NULL for Selic's real path.
      - name: origin_month
        description: The last month whose figures the projection knows.
      - name: months_ahead
        description: Months after the projection's origin.
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: selic_month
        description: The last month of Selic that was known at the origin.
      - name: recent_pp
        description: Selic's changes over lags 0 to 2, summed since the origin, p.p.
      - name: middle_pp
        description: The same over lags 3 to 5.
      - name: distant_pp
        description: The same over lags 6 to 11.
      - name: selic_pct_aa
        description: Selic on the path, % a year.
