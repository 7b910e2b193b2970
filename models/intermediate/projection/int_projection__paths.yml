models:
  - name: int_projection__paths
    description: One row per scenario, origin and month ahead. The backtest has no scenario.
    config:
      meta: {grain: [scenario, origin_month, months_ahead], nullable: [scenario]}
    columns:
      - {name: recent_pp, description: "Selic's changes over lags 0 to 2, summed since the origin, p.p."}
      - {name: middle_pp, description: The same over lags 3 to 5.}
      - {name: distant_pp, description: The same over lags 6 to 11.}
