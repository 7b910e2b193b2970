seeds:
  - name: prime_rates_abroad
    description: One row per country in table 2 of Estudo Especial 40.
    config:
      column_types: {country: varchar, reference_month: date, prime_pct_aa: double, spread_pp: double}
      meta: {grain: [country]}
    data_tests: [grain]
    columns:
      - {name: spread_pp, description: 'The prime rate less the policy rate, p.p.'}
