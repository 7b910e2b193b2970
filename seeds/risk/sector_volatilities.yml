seeds:
  - name: sector_volatilities
    description: >
      One row per sector of a 3040: its volatility where sgs/ has too few years of arrears, measured as
      int_risk__arrears does on BCB's release of March 2026.
    config:
      column_types: {sector: varchar, relative_sd: double, source: varchar}
      meta: {grain: [sector]}
    data_tests: [grain]
    columns:
      - {name: source, description: Where the figure came from.}
