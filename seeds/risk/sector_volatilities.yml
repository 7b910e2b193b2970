seeds:
  - name: sector_volatilities
    description: 'One row per sector of a 3040: its volatility where sgs/ has too few years of arrears, measured as
      int_risk__arrears does on BCB''s release of March 2026.'
    config:
      column_types:
        sector: varchar
        relative_sd: double
        source: varchar
    data_tests:
      - unique_key:
          name: sector_volatilities_key
          arguments:
            columns: [sector]
    columns:
      - name: sector
        description: '{{ doc("sector") }}'
      - name: relative_sd
        description: Standard deviation of a sector's default rate over its mean.
      - name: source
        description: Where the figure came from.
