seeds:
  - name: prime_rates_abroad
    description: One row per country in table 2 of Estudo Especial 40.
    config:
      column_types:
        country: varchar
        reference_month: date
        prime_pct_aa: double
        spread_pp: double
    data_tests:
      - unique_key:
          name: prime_rates_abroad_key
          arguments:
            columns: [country]
    columns:
      - name: country
        description: The country or area.
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: prime_pct_aa
        description: Its prime rate, % a year.
      - name: spread_pp
        description: The prime rate less the policy rate, p.p.
