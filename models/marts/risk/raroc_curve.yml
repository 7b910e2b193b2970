models:
  - name: raroc_curve
    description: One row per priced portfolio and spread.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: raroc_curve_key, arguments: {columns: [portfolio, multiple]}}
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: multiple, data_type: double, description: The spread over the required one.}
      - {name: spread_brl, data_type: double, description: 'The spread, in reais a year.'}
      - {name: spread_pct_aa, data_type: double, description: '{{ doc("spread_pct_aa") }}'}
      - {name: raroc_pct, data_type: double, description: 'The RAROC that it earns, %.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
